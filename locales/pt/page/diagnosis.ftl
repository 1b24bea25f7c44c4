health-fault = Há algo errado com o seu sistema.
health-watch = Há algo que merece atenção.
health-since = Desde
health-loss = Produção perdida
health-cost = Custa
health-per-month = { $energy } por mês
finding-chart = Ver o gráfico

worth = Vale cerca de { $sum }, a { $price } o kWh.
worth-example = Vale cerca de { $sum }, a um preço de exemplo de { $price } o kWh.
worth-partly-example = Vale cerca de { $sum }, a { $price } o kWh, preço baseado em parte em exemplos.

action = Próximo passo:
action-nothing = Não é preciso fazer nada.
action-check = Verifique o telhado e o visor do inversor, e analise de novo daqui a algumas semanas.
action-alert = Ative os alertas no aplicativo do inversor, para notar a próxima interrupção em um dia.
action-check-lasting = Procure sujeira ou sombras novas, e um painel ou uma string parada no aplicativo do inversor. Se não encontrar o motivo, pergunte ao instalador.
action-wash = Mande limpar os painéis, se isso custar menos do que a perda com a sujeira.
action-trim = Procure o que faz sombra e mande podar.
action-call-installer = Fale com o instalador e envie-lhe esta página como relatório impresso.
action-claim = Acione a garantia, com esta página como relatório impresso.

causes-title = O que tira energia além da degradação
cause-shade = Sombra crescente
cause-soiling = Sujeira
cause-clipping = Limite de potência
cause-curtailment = Corte de geração
cause-panel-loss = Painéis com falha
cause-outage = Interrupções
cause-snow = Neve
cause-per-year = { $energy } por ano
cause-share = { $percent } da produção
cause-range = Provável: { $low } a { $high }
cause-details = Detalhes
cause-details-and-chart = Detalhes e gráfico
cause-seen-since = Aparece pela primeira vez em { $since } e tira { $percent } da produção anual.
cause-seen-until = Aparece de { $since } a { $until } e tira { $percent } da produção anual.

compared-title = Por componente
compared-count =
    Os seus arquivos contêm { $all } painéis, strings ou inversores. Comparados entre si, { $odd ->
        [0] nenhum destoa
        [one] um destoa
       *[other] { $odd } destoam
    }.
compared-all = Todos os { $all } componentes
compared-named = { $name }: { $text }
compared-ok = Normal
compared-watch = Atenção
compared-fault = Falha
compared-name = Componente
compared-status = Estado
compared-output = Produção, % do esperado
compared-extra-rate = Perda extra, % ao ano

hours-title = Hora a hora
hours-hour = Hora do dia
hours-map = Todas as horas do histórico
hours-map-about =
    { $days ->
        [one] Cada coluna é um dia.
       *[other] Cada coluna é o melhor de { $days } dias.
    } A sombra recorta uma das bordas, e um limite achata o centro.
hours-clear = Um dia de céu limpo, antes e agora
hours-clear-about = A mesma estação, no primeiro ano e no último. A névoa e o calor também alteram um dia em alguns pontos percentuais.
