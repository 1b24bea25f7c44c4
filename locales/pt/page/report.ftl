report-method-cost = O custo simples do kWh é tudo o que o sistema custa na vida útil, dividido por toda a energia que produz. O custo descontado pondera cada ano pela taxa de desconto. Os intervalos refletem os dois extremos do intervalo da taxa de perda, e nenhuma outra incerteza. Um valor marcado como “Exemplo” não é do proprietário.
report-method-fleet = A taxa de cada sistema é medida sem as suas falhas e degraus, e a taxa da frota é uma média robusta dessas taxas. O intervalo de 95 % leva em conta as condições do tempo comuns aos sistemas, cujo efeito não desaparece com mais sistemas. Os grupos são comparados pelo modelo indicado em “Estatísticas”.
report-method-plan = Estes valores são simulados, não medidos. Os painéis, o inversor, o consumo e a rede são acompanhados hora a hora ao longo de um ano típico, a partir dos dados listados em “O seu plano”. Quando o plano é “Meu sistema atual”, usa-se a produção do último ano do histórico. Os custos e os tempos de retorno são calculados em valor presente.
report-title-system = Degradação e estado de um sistema solar
report-title-cost = Quanto custa um sistema solar
report-title-fleet = Degradação de uma frota de sistemas solares
report-title-plan = Plano de um sistema solar
report-method = Método
report-systems = Os sistemas
report-system = Sistema
report-size = Potência, kW
report-group = Grupo
report-loss = Perda, % ao ano
report-least = No mínimo
report-most = No máximo
report-printed = Impresso em { $day } pelo Sunfade { $version }

report-envelope = As nuvens só reduzem a produção, por isso os melhores dias mostram o sistema, e não as condições do tempo. O nível desses dias é acompanhado ao longo do histórico, e a ele se ajusta uma perda linear, junto com as estações e eventuais degraus duradouros.
report-seasonal = Cada leitura é comparada com a mesma estação de outros anos, e ajusta-se uma perda linear, junto com as estações e eventuais degraus duradouros.
report-weather = É levada em conta a irradiação dos dados meteorológicos do proprietário.
report-interval = A taxa é a porcentagem da produção inicial que se perde em um ano. O intervalo de 95 % leva em conta as condições do tempo, incluindo anos inteiros com menos ou mais sol do que o normal.
report-limits = As leituras são as do sistema inteiro, como o medidor as registrou. Uma perda que não deixa um padrão próprio, como a sujeira que nenhuma chuva remove, conta como degradação. Para acionar a garantia, costuma ser necessário testar os próprios painéis.
report-health = O estado do sistema é avaliado comparando as últimas leituras com o que ele produzia antes e com os seus outros componentes, quando constam nos arquivos. Cada causa é identificada pelo seu padrão nas leituras, e a energia correspondente é uma estimativa. Ninguém viu o telhado: estes resultados indicam onde procurar.
report-panels = A taxa dos próprios painéis vem das horas e dos dias que essas causas não afetam. É por ela que a garantia é avaliada.
report-files = Arquivos
report-file = Arquivo
report-read-as = Lido como
report-inputs = Dados informados
report-input = Campo
report-value = Valor
report-data = Dados
report-as-of = Arquivos salvos em
report-left-out = Dias excluídos da taxa
report-left-out-none = Nenhum
report-warranty = Perda admitida pela garantia
report-steps-added = Degraus adicionados pelo proprietário
report-steps-removed = Degraus descartados pelo proprietário
report-days-left-out = Dias excluídos pelo proprietário
report-days-restored = Dias restaurados pelo proprietário
report-reading = Leitura dos arquivos
report-reading-corrected = Corrigida pelo proprietário
report-method-name = { $method }.
report-simulated = Exemplo simulado: { $title }
report-measured = Exemplo medido: { $title }
report-terms =
    { $first } % no primeiro ano, depois { $later } % ao ano, por { $term ->
        [one] { $term } ano
       *[other] { $term } anos
    }
report-terms-typical = { report-terms } (condições típicas)
