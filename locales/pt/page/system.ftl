source-title = A que ritmo os seus painéis solares envelhecem?
source-drop = Solte um arquivo de produção em qualquer ponto desta página
source-choose = Escolher arquivo
source-samples = Não tem um arquivo? Veja um exemplo
source-add = Adicionar arquivos
source-clear = Recomeçar
source-simulated = Simulado
source-measured = Medido
source-lead = Abra o seu histórico de produção para saber se há algo errado, quanto você perde a cada ano e o que fazer. O arquivo é lido neste navegador e nunca é enviado.
source-lead-shared = Abra o seu histórico de produção para saber se há algo errado, quanto você perde a cada ano e o que fazer. O arquivo é lido neste navegador.
source-formats = CSV, Excel ou zip, tal como vem do aplicativo ou site do inversor: um arquivo ou vários. Um mês de dados pode revelar uma falha. Uma taxa de degradação exige dois anos.
source-many-files =
    { $first } e mais { $more ->
        [one] { $more } arquivo
       *[other] { $more } arquivos
    }

answer-no-rate = Ainda é cedo para saber a que ritmo os seus painéis se degradam.
answer-spoken-no-rate = Resultado: ainda não é possível dar uma taxa.
answer-steady = O seu sistema envelheceu tão pouco que não é possível medir.
answer-slow = O seu sistema envelhece devagar, se é que envelhece.
answer-unclear = Este histórico ainda não distingue a degradação das variações do clima.
answer-80 = Até 80 %, a este ritmo
answer-80-century = Mais de um século
answer-80-never = Sem previsão
answer-80-range-never = Mais de um século, com qualquer taxa do intervalo
answer-length = Duração do histórico
answer-energy = Energia produzida
answer-energy-detail = A soma de todas as leituras
answer-loss = O seu sistema perde cerca de { $rate } da produção ao ano.
answer-loss-range = É muito provável que a perda real esteja entre { $low } e { $high } ao ano.
answer-loss-caveat = Esta é a perda do sistema inteiro: sujeira, sombra e falhas contam, além da idade dos painéis. Ela não prova um defeito nos painéis.
answer-gain = A produção do seu sistema subiu cerca de { $rate } ao ano.
answer-gain-range = É muito provável que o ganho real esteja entre { $least } e { $most } ao ano.
answer-gain-caveat = Os painéis não melhoram com a idade, por isso outra coisa mudou, como painéis adicionados, um reparo ou menos sombra.
answer-unclear-gain-range = A melhor estimativa é um ganho de { $rate } ao ano, mas o valor real pode ir de um ganho de { $gain } a uma perda de { $loss } ao ano.
answer-unclear-loss-range = A melhor estimativa é uma perda de { $rate } ao ano, mas o valor real pode ir de um ganho de { $gain } a uma perda de { $loss } ao ano.
answer-unclear-caveat = Esse intervalo inclui o zero, por isso a perda ainda não é certa. Ele se refere ao sistema inteiro e não prova um defeito nos painéis.
answer-weather = Este { $interval } leva em conta as condições do tempo.
answer-interval = intervalo de 95 %
answer-interval-meaning = A irradiação varia de um ano para outro muito mais do que os painéis envelhecem, por isso nenhum histórico dá uma taxa exata. Um intervalo calculado assim deve conter a taxa real 95 vezes em 100.
answer-method =
    Método: { $method ->
        [envelope_weather] envoltória dos dias de céu limpo, combinada com a irradiação
        [seasonal] modelo sazonal
        [seasonal_weather] modelo sazonal, corrigido pela irradiação
       *[envelope] envoltória dos dias de céu limpo
    }.
answer-no-clear-change = O seu sistema não mostra uma perda gradual clara.
answer-panels-loss = Os painéis em si perdem cerca de { $rate }.
answer-panels-slow = Os painéis em si envelhecem devagar, se é que envelhecem.
answer-panels-unclear = Ainda não está claro a que ritmo os painéis em si envelhecem.
answer-system = Sistema inteiro
answer-panels = Só os painéis
answer-tile-rate = { $rate } de perda ao ano
answer-tile-range = Muito provável: { $low } a { $high }
answer-minus = O sinal de menos indica ganho.
answer-weather-both = Cada { $interval } leva em conta as condições do tempo.
answer-both-caveat = A garantia é avaliada pela taxa dos painéis, que não prova um defeito neles.
answer-a-gain = um ganho de { $rate }
answer-a-loss = uma perda de { $rate }
answer-spoken-panels = Só os painéis: entre { $low } e { $high } ao ano.
answer-spoken-loss = Resultado: entre uma perda de { $low } e uma perda de { $high } ao ano.
answer-spoken-either = Resultado: entre um ganho de { $low } e uma perda de { $high } ao ano.
answer-spoken-gain = Resultado: entre um ganho de { $low } e um ganho de { $high } ao ano.
answer-80-about = Cerca de { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anos
answer-80-perhaps = Talvez { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anos
answer-80-range = { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anos desde o início do histórico
answer-80-range-long = De { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a mais de 100 anos desde o início do histórico
answer-80-range-open = No mínimo { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } anos desde o início do histórico, e talvez muito mais
answer-years = { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } anos
answer-days = { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }

verdict-normal =
    { $of ->
        [panels] A degradação dos painéis é normal.
       *[system] Degradação normal.
    }
verdict-normal-but-fault = Degradação normal, à parte a falha acima.
verdict-normal-but-watch = Degradação normal, à parte o que merece atenção acima.
verdict-near-limit =
    { $of ->
        [panels] Os painéis perdem aproximadamente o que a garantia admite.
       *[system] Aproximadamente o que a garantia admite.
    }
verdict-near-limit-advice = Isso é normal e não é motivo para acionar a garantia.
verdict-fault-apart = A falha acima é outra questão.
verdict-faster =
    { $of ->
        [panels] A degradação dos painéis é mais rápida do que a garantia admite.
       *[system] Perda mais rápida do que a garantia admite.
    }
verdict-too-early =
    { $of ->
        [panels] Ainda é cedo para saber se os painéis estão dentro do limite da garantia.
       *[system] Ainda é cedo para saber se isso está dentro do limite da garantia.
    }
verdict-cannot-tell =
    { $of ->
        [panels] Este histórico não permite saber se os painéis estão dentro do limite da garantia.
       *[system] Este histórico não permite saber se isso está dentro do limite da garantia.
    }
verdict-expired = Mas o prazo da garantia já terminou.
verdict-rising = Não é possível avaliar a degradação.
verdict-chance = A probabilidade de a perda superar o limite da garantia, de { $allowed } ao ano, é de cerca de { $chance }.
verdict-chance-least = A probabilidade de a perda superar o limite da garantia, de { $allowed } ao ano, é inferior a 1 %.
verdict-chance-most = A probabilidade de a perda superar o limite da garantia, de { $allowed } ao ano, é superior a 99 %.
verdict-no-claim-yet = Mas ainda não está claro que a produção tenha caído abaixo do nível garantido, o que é necessário para acionar a garantia.
verdict-inspect = É muito provável que a produção já esteja abaixo do nível garantido. Peça ao instalador que inspecione o sistema.
verdict-wait =
    { $years ->
        [one] Cerca de mais um ano de dados deve
       *[other] Cerca de mais { $years } anos de dados devem
    } tirar a dúvida, a menos que a taxa real esteja muito perto desse limite.
verdict-no-wait = Mais anos de dados como estes não tirariam a dúvida tão cedo, mas um instalador pode testar os painéis.
verdict-add-weather = Um arquivo meteorológico já ajudaria.
verdict-add-days = Leituras diárias já ajudariam.
verdict-add-either = Leituras diárias ou um arquivo meteorológico já ajudariam.

trend-title = O seu sistema em relação à garantia
trend-unit = % da produção inicial
trend-measured = Tendência medida
trend-warranty = Garantia
trend-periods = A taxa ao longo do tempo
trend-periods-differ = Estes períodos diferem mais do que o acaso explicaria.
trend-periods-alike = Estes períodos não mostram mudança clara de ritmo.
trend-whole = Todo o histórico
system-band = Faixa de 95 %
system-step = Degrau
system-rate = Taxa
system-rate-unit = % de perda ao ano
trend-clear-days = Dias de céu limpo
trend-readings = Leituras
trend-about-clear-days = Produção em dias de céu limpo, sem o efeito das estações e de eventuais degraus. As estações instáveis demais para pesar no cálculo não são mostradas.
trend-about-readings = Produção sem o efeito das estações e de eventuais degraus. As estações instáveis demais para pesar no cálculo não são mostradas.
trend-about-panels = A garantia cobre só os painéis, por isso compare com ela a linha deles.
trend-about-installed = Supõe-se a mesma perda nos anos entre a instalação e o início do histórico.
trend-about-fall = O bloco no fim é a produção perdida desde { $since }, que não é degradação.
trend-fault = Perda com a falha
trend-fall = Queda recente
system-span = { $first } a { $last }

options-warranty = Informe a sua garantia
options-warranty-about = As condições estão na ficha técnica dos painéis. Sem ela, escolha as condições comuns na época deles.
options-terms = Condições
options-terms-current = Atuais: 84,8 % aos 25 anos
options-terms-older = Antigas: 80 % aos 25 anos
options-terms-own = As suas
options-installed = Instalado em
options-installed-hint = Se vazio, o primeiro dia com produção no histórico.
options-first-year-drop = Perda no 1º ano
options-yearly-loss = Perda anual depois
options-term = Prazo
options-term-unit = anos
options-latitude = Latitude
options-latitude-unit = ° norte
options-longitude = Longitude
options-longitude-unit = ° leste
options-kw = Potência do sistema
options-kw-hint = A potência nominal de todos os painéis, ou kWp.
options-area = Área dos painéis
options-area-hint = Para a eficiência do sistema.

history-title = Histórico de produção
history-about-totals = Cada barra é o total de um mês.
history-about-days = Cada ponto é um dia. Os dias de céu limpo traçam a borda superior, e as nuvens ou a neve puxam os outros para baixo.
history-about-months = A leitura de cada mês, como média dos seus dias.
history-about-readings = Cada ponto é uma leitura, como média dos dias que ela cobre.
history-spikes = Os picos são cortados no topo.
history-total = Total do mês
history-reading = Leitura
history-left-out = Excluído
history-per-day = { $unit }/dia
parts-title = A degradação, sem as estações
parts-about = A produção varia com as estações muito mais do que com a idade. Decompô-la revela a mudança lenta.
parts-method = Decomposição por
parts-output = Produção
parts-observed = Observado
parts-observed-about = A produção média de cada mês.
parts-trend = Tendência
parts-trend-about = Sem o efeito das estações. As ondulações vêm sobretudo das condições do tempo.
parts-seasonal = Sazonal
parts-seasonal-about = O padrão que se repete todos os anos.
parts-residual = Resíduo
parts-residual-about = O que sobra: tempo atípico, neve e interrupções.
parts-factor = fator
parts-line = Reta ajustada
parts-too-short = Esta parte precisa de um histórico mais longo.

steps-undo = Desfazer as alterações nos degraus
steps-add-title = Adicionar uma mudança conhecida
steps-add-about = Se painéis foram adicionados, perdidos ou reparados, informe o dia. A mudança é então medida e fica fora da taxa.
steps-day = Dia da mudança
steps-add = Adicionar degrau
steps-day-missing = Escolha primeiro um dia.
steps-step = { $change } ({ $low } a { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = A produção subiu { $size } por volta de { $day }
steps-fell = A produção caiu { $size } por volta de { $day }
steps-cause-added = Você adicionou este degrau.
steps-cause-reshaped = Algumas estações mudaram mais do que outras, como acontece com uma nova sombra.
steps-cause-rise = Painéis podem ter sido adicionados ou reparados.
steps-cause-fall = Uma string, um painel ou um microinversor pode ter falhado.
steps-cause-huge = Uma mudança tão grande pode vir de um inversor inteiro, ou do medidor ou da sua unidade.
steps-about = Os degraus ficam fora da taxa.
steps-remove = Remover
steps-reject = Não é um degrau

quality-title = Que dias contam
quality-none = Nenhum dia foi excluído.
quality-counts = Dias excluídos, por motivo
quality-spells = Dias excluídos
quality-from = De
quality-to = Até
quality-days = Dias
quality-why = Motivo
quality-undo = Desfazer
quality-edit = Excluir ou restaurar dias
quality-edit-about = Exclua os dias que você sabe que não foram normais, como durante obras no telhado. Dias sem produção não podem ser restaurados.
quality-edit-wrong = Escolha um dia inicial e um dia final que não seja anterior a ele.
quality-leave-out = Excluir
quality-restore = Restaurar
quality-list = Dias excluídos da taxa: { $days }
quality-lost = As interrupções e os períodos de baixa custaram cerca de { $energy }. Um dia sem leitura não conta como perda.
quality-you-left-out = Você excluiu de { $first } a { $last }.
quality-you-restored = Você restaurou de { $first } a { $last }.

reason-before-commissioning = Antes do início da operação
reason-gap = Sem leitura
reason-no-output = Sem produção
reason-part-day = Faltam algumas horas
reason-catch-up = Após uma lacuna: pode conter energia de dias anteriores
reason-spike = Mais do que rende um dia de céu limpo
reason-impossible = Um valor impossível
reason-repeated = O mesmo valor, repetido
reason-low-spell = Período de baixa: neve, falha ou tempo muito nublado
reason-by-owner = Excluído por você

calendar-title = Calendário
calendar-about = Quanto mais forte a cor, maior a produção. Um traço cinza curto é um dia excluído, e um espaço em branco não tem leitura.
calendar-label = Produção por dia. Os valores estão na tabela do histórico de produção.
calendar-hint = Aponte para um dia para ver a produção.
calendar-day = { $day }: { $fact }
calendar-day-left-out = { $day }: { $value }. { $reason }
calendar-day-outside = { $day }: fora do histórico

years-title = Ano a ano
years-account = Para onde foi a energia
years-ageing = Degradação
years-outages = Interrupções
years-steps = Degraus
years-weather = Clima e sujeira
years-overlay = Os anos sobrepostos
years-overlay-about = Cada linha é um ano. As diferenças vêm sobretudo das condições do tempo.
years-overlay-about-many = Cada linha é um ano; só o primeiro e o último ano completos não estão em cinza. As diferenças vêm sobretudo das condições do tempo.
years-account-about = Em relação a um sistema novo, com tempo normal.
years-account-ageing = No total, a degradação tirou cerca de { $energy }.

system-statistics = Estatísticas
system-indices = Índices de desempenho
system-samples = Ver um exemplo
details-textbook-about = O intervalo convencional trata cada mês como um dado independente. Como as condições do tempo persistem, ele é estreito demais e aparece só para comparação.
details-methods = A taxa por cada método
details-methods-about = Os pontos são as melhores estimativas, e as linhas, intervalos de 95 %. Uma taxa negativa é um ganho.
details-lines = Retas ajustadas
details-lines-about = Aqui, t é o número do mês, a taxa é −1200 a / b e a incerteza é a de Malvoni et al. 2020, eq. 11. Estes métodos usam o histórico tal como está, com as condições do tempo e eventuais degraus.
details-line = Reta a t + b
details-uncertainty = Incerteza
details-slope-error = Erro de a
details-intercept-error = Erro de b
details-rmse = RMSE
details-about = Sobre esta análise
details-value = Valor
details-readings = Leituras
details-months = Meses com valor
details-first-year = Energia do primeiro ano, ajustada
details-method = Método principal
details-error = O seu erro-padrão
details-version = Versão do Sunfade
details-headline = Principal: { $method }
details-textbook = Convencional: { $method }
details-daily = { $count }, diárias
details-monthly = { $count }, mensais
details-irregular = { $count }, irregulares
details-months-of = { $filled } de { $all }
details-per-year = { $percent } ao ano

indices-meaning = A produtividade final é a energia dividida pela potência nominal, e a de referência é a irradiação em horas de sol pleno. A taxa de desempenho é a razão entre as duas. O fator de capacidade é a energia como fração da que a potência nominal daria dia e noite.
indices-days = Dias
indices-energy = Energia, kWh
indices-final-yield = Produtividade final, h/dia
indices-reference-yield = Produtividade de referência, h/dia
indices-performance-ratio = Taxa de desempenho (PR), %
indices-system-efficiency = Eficiência do sistema, %
indices-capacity-factor = Fator de capacidade, %
indices-none = Os índices precisam de energia, e este histórico é de valores relativos.
indices-no-sunshine = A produtividade de referência, a taxa de desempenho e a eficiência precisam de um arquivo meteorológico.
indices-horizontal = A irradiação é a horizontal, e não a dos painéis, por isso a taxa de desempenho de painéis inclinados parece alta no inverno.
indices-plane = A irradiação é a do plano dos painéis.
indices-by-month = Por mês
indices-year = Ano
indices-month = Mês
indices-years = Índices por ano
indices-months = Índices por mês
