health_all_clear = Até { $day }, a produção não mostra interrupção nem queda súbita em relação à mesma estação de anos anteriores.
health_all_clear_first_year = Até { $day }, a produção não mostra interrupção nem queda súbita. Sem um ano anterior para comparar, só uma queda grande apareceria.
health_all_clear_output_only = O sistema estava produzindo até { $day }. O histórico é curto demais para mostrar se ele produz o que deveria.

health_never_any_output = O histórico não mostra produção alguma. Ou o sistema está desligado, ou estes dados não são da produção dele.
health_no_output =
    O sistema não produz nada desde { $since }, há { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }. Ou ele está desligado, ou o monitoramento está.
health_no_output_briefly = O histórico não mostra produção desde { $since }. Pode ser apenas atraso nos dados: verifique o inversor.
health_no_output_may_be_snow =
    O sistema não produz nada desde { $since }, há { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }. Pode ser neve. Se os painéis estão descobertos, é uma falha.
health_no_output_to_year_end =
    O sistema não produz nada desde { $since }, há { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }. A menos que o arquivo tenha sido exportado naquele dia, o sistema ou o monitoramento está desligado.
health_record_ended = Algo parecia errado quando as leituras terminaram em { $last }, mais de um ano antes das dos outros sistemas. Nada se sabe desde então.
health_readings_stuck = Desde { $since }, as leituras repetem o mesmo valor, por isso não mostram como está o sistema. Verifique o monitoramento.
health_zeros_may_be_padding = O arquivo só contém zeros a partir de { $since }. Se foi exportado nessa data, são dias que ainda estavam por vir. Se foi exportado depois, o sistema parou.

health_fall = A produção está cerca de { NUMBER($percent, maximumFractionDigits: 0) } % mais baixa desde aproximadamente { $since }. A queda é grande e longa demais para ser efeito das condições do tempo.
health_fall_may_be_snow = A produção está cerca de { NUMBER($percent, maximumFractionDigits: 0) } % mais baixa desde aproximadamente { $since }. Pode ser neve ou tempo nublado. Se continuar baixa em um dia de sol, com os painéis descobertos, é uma falha.
health_fall_may_be_weather = A produção está cerca de { NUMBER($percent, maximumFractionDigits: 0) } % mais baixa desde aproximadamente { $since }. Ainda pode ser tempo nublado. Se continuar baixa em um dia de sol, é uma falha.
health_last_reading_low = A última leitura, de { $since }, está cerca de { NUMBER($percent, maximumFractionDigits: 0) } % abaixo do normal. Se o período não tinha terminado quando o arquivo foi gerado, essa é a explicação.
health_step_down = A produção caiu por volta de { $since } e continua { NUMBER($percent, maximumFractionDigits: 0) } % mais baixa. A menos que painéis tenham sido retirados, parte do sistema falhou ou está coberta.
health_step_down_unclear = A produção caiu por volta de { $since } e continua { NUMBER($percent, maximumFractionDigits: 0) } % mais baixa. Pode ser um painel com falha, sujeira ou uma mudança no sistema ou no medidor.

health_chart_about = Cada ponto é uma leitura. Compare as leituras a partir de { $since } com a linha tracejada.
health_chart_title = Produção antes e depois
health_series_before = Antes
health_series_now = Normal desde a queda
health_series_since = Depois
health_series_usual = Normal para a estação
health_series_within_reach = O que poderia produzir
health_unit_kwh_a_day = kWh por dia
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp por dia

part_aged = { $name } perde { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % ao ano a mais do que os outros e ficou { NUMBER($percent, maximumFractionDigits: 0) } % atrás deles desde { $since }. Todos recebem o mesmo sol, por isso é um indício para acionar a garantia.
part_ageing_fast = { $name } perde { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % ao ano a mais do que os outros e ficou { NUMBER($percent, maximumFractionDigits: 0) } % atrás deles desde { $since }.
part_always_a_third_low = { $name } produz { NUMBER($percent, maximumFractionDigits: 0) } % menos do que os outros painéis, com sol ou com nuvens. A perda de um terço sugere falha em um diodo de bypass.
part_always_low = { $name } produz { NUMBER($percent, maximumFractionDigits: 0) } % menos do que os outros painéis, com sol ou com nuvens. A menos que seja um painel menor, está com defeito.
part_chart_about = A produção em porcentagem do que os outros fariam esperar. Todos recebem o mesmo sol, por isso esse efeito se anula.
part_chart_title = { $name } em relação aos outros
part_dead = { $name } não produz nada desde { $since }, enquanto os outros continuaram produzindo.
part_lost_a_third = { $name } produz { NUMBER($percent, maximumFractionDigits: 0) } % menos desde { $since }, em relação aos outros. A perda de um terço sugere falha em um diodo de bypass.
part_low_in_one_season = { $name } acompanha os outros na melhor estação, mas produz { NUMBER($percent, maximumFractionDigits: 0) } % menos na pior. Recebe sombra nessa época ou tem outra orientação.
part_may_be_weak = { $name } produz { NUMBER($percent, maximumFractionDigits: 0) } % menos desde { $since }, em relação aos outros. Pode ser sujeira, neve ou uma falha.
part_never_any_output = { $name } não mostra produção alguma. Ou não está em uso, ou nunca funcionou.
part_off = { $name } não produz nada desde { $since }, enquanto os outros continuaram produzindo. Se não há nada por cima, falhou.
part_replaced = { $name } terminou em { $since }, e { $other } parece ter ficado no seu lugar.
part_series_others = Os outros
part_shade_growing = { $name } perdeu { NUMBER($percent, maximumFractionDigits: 0) } % em relação aos outros em uma estação, e pouco no resto do ano. Isso sugere sombra crescente.
part_smaller = { $name } sempre produziu cerca de { NUMBER($percent, maximumFractionDigits: 0) } % menos do que os outros. Pode ser menor ou ter outra orientação.
part_unread = { $name } não tem leituras desde { $since }, mas os outros têm. Ou falhou, ou os seus dados faltam nos arquivos.
part_unread_lately = { $name } não tem leituras desde { $since }. Pode ser apenas atraso nos dados.
part_weak = { $name } produz { NUMBER($percent, maximumFractionDigits: 0) } % menos desde { $since }, em relação aos outros. Todos estão sob o mesmo céu, por isso é uma falha ou uma nova sombra.
parts_at_fault =
    { $count ->
        [one] { $count } componente do sistema está parado ou fraco: { JOIN($names) }.
       *[other] { $count } componentes do sistema estão parados ou fracos, entre eles { JOIN($names, last: " e ") }.
    }
parts_to_watch =
    { $count ->
        [one] { $count } componente do sistema está atrás dos outros: { JOIN($names) }.
       *[other] { $count } componentes do sistema estão atrás dos outros, entre eles { JOIN($names, last: " e ") }.
    }

outage_chart_title = Energia perdida em interrupções
outage_found =
    O sistema ficou desligado, no todo ou em parte, cerca de { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } dia
       *[other] { NUMBER($days, maximumFractionDigits: 0) } dias
    } por ano, o que tirou { NUMBER($percent, maximumFractionDigits: 1) } % da energia.
outage_mostly_once = O sistema ficou desligado, no todo ou em parte, { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    } no total, sobretudo no ano em torno de { $around }. Isso tirou { NUMBER($percent, maximumFractionDigits: 1) } % da energia de todo o período.
outage_longest =
    A interrupção mais longa começou em { $first } e durou { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }.
outage_may_be_logger = Os zeros também podem significar que só o monitoramento estava desligado. Não se contam os dias sem leitura nem os que ele recuperou depois.
outage_set_alert = Um alerta no aplicativo do inversor avisaria da próxima interrupção em até um dia.
snow_by_weather = São dias gelados em que o sistema produziu muito menos do que o sol permitia.
snow_chart_title = Energia perdida com a neve
snow_found =
    A neve parece cobrir os painéis cerca de { NUMBER($days, maximumFractionDigits: 0) ->
        [one] { NUMBER($days, maximumFractionDigits: 0) } dia
       *[other] { NUMBER($days, maximumFractionDigits: 0) } dias
    } por ano, o que tira { NUMBER($percent, maximumFractionDigits: 1) } % da energia.
snow_leave_it = A neve não envelhece os painéis, e raramente vale o risco de limpar o telhado.
snow_without_weather = São períodos de inverno quase sem produção. Uma cobertura breve se confunde com nuvens, por isso a perda real pode ser maior. Dados meteorológicos diários permitiriam distinguir.
spells_chart_about = Cada barra é o que o sistema normalmente teria produzido nos dias perdidos daquele ano.
spells_series_lost = Perda
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp

fleet_systems_at_fault =
    { $count ->
        [one] { $count } sistema tem
       *[other] { $count } sistemas têm
    } falha: { $names }.
