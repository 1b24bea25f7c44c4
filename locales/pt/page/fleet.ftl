fleet-welcome-long = Um arquivo longo
fleet-welcome-long-example =
    Rua Nova,2021-01,212
    Escola,2021-01,1480
fleet-welcome-columns = Uma coluna para cada
fleet-welcome-columns-example =
    month,Rua Nova,Escola
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = Um arquivo para cada
fleet-welcome-files-example =
    Rua Nova.csv
    Escola.xlsx
    como foram exportados
fleet-welcome-list = Opcional: potências e grupos
fleet-welcome-list-example =
    Rua Nova,4.2,sombra
    Escola,30,sol
fleet-welcome-title = A que ritmo a sua frota envelhece?
fleet-welcome-lead = Para um instalador, um fornecedor ou os vizinhos de uma rua: a taxa da frota, os sistemas que ficam para trás e se a sombra ou a marca fazem diferença.
fleet-drop = Solte todos os arquivos da frota de uma vez
fleet-try-sample = Testar uma rua simulada com 18 telhados
fleet-choose-files = Escolher arquivos
fleet-add-files = Adicionar arquivos
fleet-change-files = Trocar arquivos
fleet-simulated = Simulado

fleet-behind-title = Algum sistema está ficando para trás?
fleet-groups-title = Comparar grupos
fleet-systems-title = Sistemas, potências e grupos
fleet-statistics-title = Estatísticas
fleet-reading-title = Como os arquivos foram lidos

fleet-faults-title =
    { $systems ->
        [one] { $systems } sistema tem
       *[other] { $systems } sistemas têm
    } falha
fleet-faults-advice = Comece pelo monitoramento; depois, o inversor e o telhado.
fleet-faults-cost = Perdem-se cerca de { NUMBER($kwh, maximumSignificantDigits: 2) } kWh por mês. Comece pelo monitoramento; depois, o inversor e o telhado.
fleet-faults-more = { $systems ->
        [one] { $systems } outro sistema com falha
       *[other] { $systems } outros sistemas com falha
    }
fleet-watch-title =
    { $systems ->
        [one] { $systems } sistema merece
       *[other] { $systems } sistemas merecem
    } atenção
fleet-no-fault = Nenhum sistema mostra interrupção ou queda súbita no fim do seu histórico.
fleet-head-found = O que foi encontrado
fleet-head-lost = Perda
fleet-perhaps-lost = Talvez { $energy } por mês
fleet-head-status = Estado
fleet-status-fault = Falha
fleet-status-watch = Atenção
fleet-status-ok = Sem falha visível

fleet-too-early = Ainda é cedo para saber.
fleet-too-early-why = Uma taxa exige dois anos de produção de pelo menos um sistema.
fleet-interval = intervalo de 95 %
fleet-interval-meaning = Os vizinhos têm os mesmos anos de muito e de pouco sol, por isso somar sistemas não elimina o efeito das condições do tempo. Um intervalo calculado assim deve conter a taxa real 95 vezes em 100.
fleet-loss = Esta frota perde cerca de { $rate } da produção ao ano.
fleet-loss-range = É muito provável que a perda real esteja entre { $low } e { $high } ao ano. Este { $interval } leva em conta as condições do tempo comuns aos sistemas.
fleet-gain = A produção desta frota subiu cerca de { $rate } ao ano.
fleet-gain-range = Os painéis não melhoram, por isso outra coisa mudou. O ganho está entre { $high } e { $low } ao ano. Este { $interval } leva em conta as condições do tempo comuns aos sistemas.
fleet-unclear-gain = A melhor estimativa é um ganho de { $rate } ao ano, mas o valor real pode ir de um ganho de { $low } a uma perda de { $high } ao ano. Este { $interval } leva em conta as condições do tempo comuns aos sistemas.
fleet-unclear-loss = A melhor estimativa é uma perda de { $rate } ao ano, mas o valor real pode ir de um ganho de { $low } a uma perda de { $high } ao ano. Este { $interval } leva em conta as condições do tempo comuns aos sistemas.
fleet-unclear = Estes históricos ainda não mostram que a frota está envelhecendo.
fleet-see-cost = Ver quanto custa esta taxa
fleet-paper-why = O modelo dos artigos ajusta a produtividade bruta e trata as condições do tempo de cada sistema como independentes, por isso alguns anos de pouco ou muito sol passam por degradação, e o intervalo é confiante demais.
fleet-until-about =
    Cerca de { $years ->
        [one] { $years } ano
       *[other] { $years } anos
    }
fleet-until-perhaps =
    Talvez { $years ->
        [one] { $years } ano
       *[other] { $years } anos
    }
fleet-until-never = Sem previsão
fleet-until-range =
    { $soonest } a { $latest ->
        [one] { $latest } ano
       *[other] { $latest } anos
    } desde o início de um histórico
fleet-until-soonest =
    No mínimo { $soonest ->
        [one] { $soonest } ano
       *[other] { $soonest } anos
    } desde o início de um histórico, e talvez muito mais
fleet-until-century = Mais de um século, com qualquer taxa do intervalo
fleet-until-title = Até 80 % da produção inicial
fleet-systems = Sistemas
fleet-span = { $first } a { $last }, com { $used } no cálculo da taxa
fleet-paper-title = Perda anual pelo modelo dos artigos
fleet-paper-claims = Ele indica de { $low } a { $high } %
fleet-range = { $low } a { $high }

fleet-list-and-more = { JOIN($names, with: "; ") }; e mais { $more }.
fleet-list = { JOIN($names, with: "; ") }.
fleet-behind-system = { $system } ({ $rate } ao ano)
fleet-behind-too-few = Para saber, são necessários três sistemas que tenham funcionado ao mesmo tempo por dois anos.
fleet-behind-none = Nenhum envelhece claramente mais depressa que os outros.
fleet-behind-some = Com degradação claramente mais rápida que a dos outros: { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Os sistemas são comparados mês a mês, o que anula o efeito comum das condições do tempo. O teste leva em conta a dispersão normal entre eles e a comparação de { $systems } de uma vez.
fleet-dropped = Com perda súbita de capacidade, que não conta como degradação:
fleet-no-groups = Para comparar grupos, adicione um arquivo de propriedades ou digite o grupo de cada sistema na tabela abaixo.

fleet-model-annual = Anual: produtividade do ano
fleet-model-trend = Tendência: meses suavizados
fleet-model-utilization = Aproveitamento: parte do ideal
fleet-model-profile = Perfil: forma de um ano
fleet-group-by = Agrupar por
fleet-model = Modelo dos artigos
fleet-year = Ano
fleet-layout = Formato
fleet-unit = Unidade
fleet-dates = Datas
fleet-group-by-nothing = Nada
fleet-year-fullest = O mais completo
fleet-as-found = Automático
fleet-layout-long = Uma tabela longa
fleet-layout-columns = Uma coluna por sistema
fleet-layout-files = Um arquivo por sistema

fleet-head-system = Sistema
fleet-head-size = Potência, kW
fleet-head-group = Grupo
fleet-head-years = Anos
fleet-head-yield = Produtividade, kWh/kW por dia
fleet-head-loss = Perda, % ao ano
fleet-head-model = Modelo dos artigos, % ao ano
fleet-head-notes = Notas
fleet-previous = Anterior
fleet-next = Próxima
fleet-edit-about = Altere uma potência ou um grupo, e os resultados são atualizados. Os seus arquivos não mudam.
fleet-find = Procurar sistema
fleet-page = Página { $page } de { $pages }
fleet-size-of = Potência de { $system } em kW
fleet-group-of = Grupo de { $system }
fleet-fell = Caiu { $size } em { $month }.
fleet-rose = Subiu { $size } em { $month }.
fleet-note-behind = Ficando para trás.
fleet-size-refused = Digite uma potência maior que 0.

fleet-unit-rate = % de perda ao ano
fleet-series-trend = { $system }, tendência
fleet-yields-about-sample = Cada sistema tem uma linha ondulada, da produtividade mensal, e uma suave, da tendência de doze meses. É mostrada uma amostra uniforme de { $drawn } dos { $systems } sistemas.
fleet-yields-about = Cada sistema tem uma linha ondulada, da produtividade mensal, e uma suave, da tendência de doze meses.
fleet-rates-about-fastest = As linhas são intervalos de 95 % em relação aos outros. A incerteza da própria frota desloca todas juntas. Estes são os { $drawn } de perda mais rápida; a tabela de sistemas traz todos.
fleet-rates-about = As linhas são intervalos de 95 % em relação aos outros. A incerteza da própria frota desloca todas juntas.
fleet-series-fleet-rate = Taxa da frota
fleet-series-fleet = Frota
fleet-series-normal = Normal
fleet-series-residual = Resíduo
fleet-yields-title = Todos os sistemas, sob a linha da frota
fleet-rate = Taxa
fleet-series-behind = Ficando para trás
fleet-rates-title = A taxa de cada sistema
fleet-boxes-about = A caixa abrange a metade central dos sistemas, e as hastes, todos.
fleet-profiles-about = Produtividade média de cada mês, em todos os anos.
fleet-profiles-title = Ao longo do ano
fleet-qq-title = Gráfico Q-Q normal
fleet-qq-about = Resíduos normais seguiriam a linha.
fleet-qq-axis = Quantil normal
fleet-qq-unit = desvios-padrão
fleet-residuals-title = Resíduos
fleet-residuals-about = Um bom ajuste deixa uma faixa uniforme em torno de zero.
fleet-residuals-axis = Valor ajustado
fleet-boxes-utilization = Aproveitamento
fleet-unit-share = fração da energia sem perdas
fleet-boxes-yield = Produtividade média
fleet-boxes-rate = Taxa de perda
fleet-series-mean = { $group }, média
fleet-profiles-about-year = Produtividade média em { NUMBER($year, useGrouping: "false") } e a curva do modelo.

fleet-r-squared-about = O “R²” dos artigos soma variâncias de unidades diferentes, por isso muda com a unidade de tempo. O de Nakagawa, não. Uma ANOVA trata todos os valores como independentes, por isso o seu valor-p é pequeno demais.
fleet-singular-about = Uma variância é zero, ou uma correlação é perfeita: os dados não mostram dispersão própria nesse termo.
fleet-crossed-about = O mesmo modelo, com um efeito aleatório para as condições do tempo de cada ano e graus de liberdade de Satterthwaite.
fleet-model-title-year = Modelo { model_name } dos artigos para { NUMBER($year, useGrouping: "false") }, por REML
fleet-model-title = Modelo { model_name } dos artigos, por REML
fleet-not-converged = Este ajuste não convergiu.
fleet-test-f = Teste F: { $subject }
fleet-test-ratio = Razão de verossimilhanças: { $subject }
fleet-test-anova = ANOVA de um fator: { $subject }
fleet-two-df = { $numerator } e { $denominator }
fleet-table-headline = A taxa da frota
fleet-table-rates = Taxas
fleet-table-tests = Teste
fleet-table-tests-by-year = Grupos, ano a ano
fleet-table-effects = Efeitos fixos
fleet-table-variances = Componentes de variância
fleet-table-fit = Ajuste
fleet-statistic-value = Valor
fleet-statistic-measured = Sistemas medidos
fleet-statistic-by-days = Desses, pelos dias de céu limpo
fleet-statistic-weather-width = Semiamplitude devida às condições do tempo comuns
fleet-statistic-systems-width = Semiamplitude devida às diferenças entre sistemas
fleet-statistic-spread = Desvio-padrão das taxas reais
fleet-statistic-crossed = Com condições do tempo comuns
fleet-statistic-effect = Efeito fixo
fleet-statistic-estimate = Estimativa
fleet-statistic-se = Erro-padrão
fleet-statistic-df = gl
fleet-statistic-p = p
fleet-statistic-component = Componente de variância
fleet-statistic-variance = Variância
fleet-statistic-sd = Desvio-padrão
fleet-statistic-statistic = Estatística
fleet-statistic-values = Valores
fleet-statistic-converged = Convergiu
fleet-statistic-yes = Sim
fleet-statistic-no = Não
fleet-statistic-likelihood = Log-verossimilhança restrita
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC dos mínimos quadrados agrupados
fleet-statistic-mse = Erro quadrático médio
fleet-statistic-pooled-mse = Erro quadrático médio dos mínimos quadrados agrupados
fleet-statistic-correlation = Correlação entre nível inicial e inclinação
fleet-statistic-marginal = R² marginal de Nakagawa
fleet-statistic-conditional = R² condicional de Nakagawa
fleet-statistic-papers-share = “R²” dos artigos, ou fração da variância
