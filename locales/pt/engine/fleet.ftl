fleet_measuring = Medindo cada sistema
model_name = { $model ->
       *[annual] anual
        [trend] de tendência
        [utilization] de aproveitamento
        [profile] de perfil
    }
fleet_fitting = Ajustando o modelo { model_name }
fleet_reporting = Preparando o relatório

fleet_names = “{ JOIN($names, with: "”, “") }”
fleet_names_and_more = “{ JOIN($names, with: "”, “") }” e mais { $more }
fleet_all_systems = Todos os sistemas
fleet_unit_yield = kWh/kW por dia
fleet_unit_utilization = da energia sem perdas
variance_of_systems = sistema { $term }
variance_of_years = ano
variance_residual = resíduo
test_of_random_effects = efeitos aleatórios
test_of_random_slopes = inclinações aleatórias
test_of_systems = sistema

fleet_read_as = { $file }: { $description }.
fleet_long_table =
    sistemas em “{ $systems }” e produção em “{ $production }”, em { $unit } { $period ->
        [finer] por fração de dia
        [month] por mês
        [year] por ano
       *[days]
            { $days ->
                [1] por dia
               *[other] a cada { $days } dias
            }
    }
fleet_column_table =
    uma coluna por sistema, em { $unit } { $period ->
        [finer] por fração de dia
        [month] por mês
        [year] por ano
       *[days]
            { $days ->
                [1] por dia
               *[other] a cada { $days } dias
            }
    }
fleet_list_with_sizes = uma lista de sistemas por “{ $systems }”, com as potências em “{ $sizes }”
fleet_list_without_sizes = uma lista de sistemas por “{ $systems }”, sem potências
fleet_file_each =
    { $files ->
        [one] { $files } arquivo: um sistema, com o nome do arquivo.
       *[other] { $files } arquivos: um sistema em cada, com o nome do arquivo.
    }
fleet_weather_read = { $file }: dados meteorológicos, para a energia sem perdas.
fleet_pvwatts_read =
    { $results ->
        [one] { $results } resultado
       *[other] { $results } resultados
    } do PVWatts, sem as perdas.
fleet_more_notes =
    E mais { $more ->
        [one] { $more } nota
       *[other] { $more } notas
    } deste tipo.

fleet_no_production = Não há produção aqui. Abra a lista de sistemas junto com a produção deles.
fleet_one_system = Só há um sistema aqui. Uma frota precisa de uma coluna chamada system, de uma coluna por sistema ou de um arquivo por sistema.
fleet_too_many_systems = A frota tem mais de { $most } sistemas.
fleet_too_many_months = Juntos, os sistemas abrangem mais de { $most } meses.
fleet_columns_missing = Uma tabela longa precisa das colunas system, uma data ou mês, e energy_kwh.
fleet_row_unnamed = A linha não indica o sistema.
fleet_value_too_large = “{ $cell }” é grande demais para ser energia.
fleet_list_too_long = A lista tem mais de { $most } sistemas.
fleet_list_empty = Uma lista de sistemas precisa de um cabeçalho como system,kw e de uma linha por sistema.
fleet_list_unmatched = Nenhuma linha indica um sistema da frota, como “{ $example }”.
fleet_weather_without_place = O arquivo não indica o local. Informe a latitude e a longitude.
group_unknown = Nenhuma coluna “{ $property }” dá um valor a cada sistema. Tente { $names }.
group_without_columns = Nenhuma coluna “{ $property }” dá um valor a cada sistema. Adicione essa coluna.

fleet_size_varies = A potência de “{ $system }” muda de uma linha para outra. Foi usada a primeira.
fleet_household_columns = Cada coluna foi tratada como um sistema, mas algumas parecem ser o consumo ou a injeção de uma casa.
fleet_date_order_assumed =
    As datas foram lidas com o { $order ->
        [day_first] dia
        [month_first] mês
       *[year_first] ano
    } primeiro.
fleet_rows_conflict =
    { $rows ->
        [one] { $rows } linha repetia
       *[other] { $rows } linhas repetiam
    } um sistema e uma data com outro valor. Foi mantido o primeiro valor.
fleet_weather_unused = { $file } não foi usado: usa-se um só arquivo meteorológico.
fleet_file_left_out = Excluído: { $reason }
fleet_units_mixed = “{ $system }” aparece em dois tipos de unidade. Foi usado o primeiro.
fleet_listed_without_production = Na lista, mas sem produção: { $names }.
fleet_systems_without_values = Fora da análise, sem valores legíveis: { $names }.
fleet_impossible_days = Alguns dias de { $names } são impossíveis. Ficam fora das taxas e da produtividade, mas o modelo dos artigos os usa como foram lidos.
fleet_sensors_left_out =
    { $columns ->
        [one] Uma coluna é de um sensor, e não de um sistema, e foi excluída: { JOIN($names) }.
       *[other] { $columns } colunas são de sensores, e não de sistemas, e foram excluídas, entre elas { JOIN($names) }.
    }
fleet_files_overlap = Vários arquivos trazem os mesmos dias de { $names }. Foi usado o primeiro.
fleet_pvwatts_unmatched = Sem uso: { $names }. Inclua o nome do sistema no nome do respectivo arquivo do PVWatts.
fleet_orientation_assumed = Faltam as colunas tilt e azimuth para { $names }: foram consideradas a inclinação de { $tilt }° e a orientação para o equador.

groups_not_compared = Os grupos não são comparados: “{ $property }” deve ter de 2 a { $most } valores diferentes.
fleet_yield_implausible = A produtividade de { $names } não é plausível. Verifique as potências e a unidade de energia.
fleet_spread_wide = Estes sistemas diferem muito mais do que a degradação dos painéis explicaria. Falhas, reparos ou sujeira causam boa parte da variação, por isso a taxa da frota descreve os sistemas inteiros e diz pouco sobre os painéis.
fleet_rate_from_one_system = Só um sistema tem dados suficientes, por isso a taxa é apenas a dele.
model_not_converged = O modelo { model_name } não convergiu. Não confie nos seus números.
model_takes_part_years =
    O modelo anual dos artigos trata { $years ->
        [one] { $years } ano incompleto de um sistema como completo
       *[other] { $years } anos incompletos de sistemas como completos
    }, embora faltem estações. Isso pode distorcer o modelo, mas não a taxa da frota.

fleet_system_too_short = Menos de dois anos de produção utilizável: fora da taxa da frota.
fleet_system_without_size = Sem potência: fora do modelo e da produtividade.
fleet_system_without_group = Sem grupo: fora do modelo.
fleet_system_without_reference = Sem energia de referência: fora do modelo.
fleet_system_without_year = Sem leituras nesse ano: fora do modelo.
fleet_system_too_few_months = Poucos meses seguidos: fora do modelo.

model_too_few_systems =
    { $model ->
       *[annual] Não é possível ajustar o modelo anual: são necessários dois ou mais sistemas com potência e leituras em dois anos civis.
        [trend] Não é possível ajustar o modelo de tendência: são necessários dois ou mais sistemas com potência e mais de 13 meses seguidos.
        [utilization] Não é possível ajustar o modelo de aproveitamento: são necessários dois ou mais sistemas com uma energia de referência sem perdas, vinda de uma coluna reference_kwh, de um resultado do PVWatts com o nome de cada sistema, ou de um arquivo meteorológico e da potência de cada sistema.
        [profile] Não é possível ajustar o modelo de perfil: são necessários dois ou mais sistemas com potência e leituras em oito meses de um mesmo ano.
    }
model_too_few_groups = Não é possível ajustar o modelo { model_name }: são necessários sistemas de pelo menos dois grupos, e mais sistemas do que grupos.
model_too_many_groups = Não é possível ajustar o modelo { model_name }: ele compara no máximo { $most } grupos.
model_too_few_values = Não é possível ajustar o modelo { model_name }: os valores são insuficientes.
model_confounded = Não é possível ajustar o modelo { model_name }: os dados não permitem distinguir os seus termos.
model_no_scatter = Não é possível ajustar o modelo { model_name }: os valores não têm dispersão para medir.

refusal_too_few_systems = são necessários dois ou mais sistemas com { $needs }
refusal_needs_annual = potência e leituras em dois anos civis
refusal_needs_trend = potência e mais de 13 meses seguidos
refusal_needs_utilization = uma energia de referência sem perdas, vinda de uma coluna reference_kwh, de um resultado do PVWatts com o nome de cada sistema, ou de um arquivo meteorológico e da potência de cada sistema
refusal_needs_profile = potência e leituras em oito meses de um mesmo ano
refusal_too_few_groups = são necessários sistemas de pelo menos dois grupos, e mais sistemas do que grupos
refusal_too_many_groups = compara no máximo { $most } grupos
refusal_too_few_values = os valores são insuficientes
refusal_confounded = os dados não permitem distinguir os seus termos
refusal_no_scatter = os valores não têm dispersão para medir

groups_differ =
    Os sistemas com { $property } “{ $level }” { $measure ->
       *[rate] perdem { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da produção ao ano
        [yield] começam produzindo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW por dia
        [utilization] entregam { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da energia sem perdas
    } { $direction ->
       *[more] a mais
        [less] a menos
    } do que os com “{ $baseline }” (intervalo de 95 %: { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
groups_may_differ =
    Não há diferença clara de { $measure ->
       *[rate] degradação
        [yield] produtividade inicial
        [utilization] aproveitamento
    } entre { $property } “{ $level }” e “{ $baseline }”. Os primeiros parecem { $measure ->
       *[rate] perder { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da produção ao ano
        [yield] começar produzindo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW por dia
        [utilization] entregar { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da energia sem perdas
    } { $direction ->
       *[more] a mais
        [less] a menos
    }, mas, entre { $comparisons } comparações, isso pode ser acaso.
groups_not_told_apart =
    Não há diferença clara de { $measure ->
       *[rate] degradação
        [yield] produtividade inicial
        [utilization] aproveitamento
    } entre { $property } “{ $level }” e “{ $baseline }”. Isso não prova que sejam iguais: os primeiros podem { $measure ->
       *[rate] perder desde { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da produção ao ano a menos até { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a mais
        [yield] começar produzindo desde { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW por dia a menos até { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } a mais
        [utilization] entregar desde { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % da energia sem perdas a menos até { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % a mais
    }.
group_too_small = Os sistemas com { $property } “{ $level }” que têm uma taxa são poucos para comparar a degradação.
profiles_differ =
    A produtividade mensal difere claramente conforme { $property } em { $clear } de { $tested ->
        [one] { $tested } ano
       *[other] { $tested } anos
    }: { JOIN($years) }.
profiles_not_told_apart = Em nenhum ano há diferença clara de produtividade mensal conforme { $property }. Isso não prova que sejam iguais.
