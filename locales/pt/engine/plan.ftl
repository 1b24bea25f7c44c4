scenario_not_json = Um cenário é um objeto JSON de no máximo 1 MB.
scenario_invalid = Este cenário não é válido. { $cause }
scenario_broken = Não é possível lê-lo a partir do caractere { NUMBER($column, useGrouping: "false") } desta linha. Procure vírgulas, aspas, chaves ou colchetes a mais ou a menos, uma vírgula decimal ou um comentário.
scenario_cut_short = Termina antes de fechar todas as chaves, colchetes e aspas.
scenario_key_twice = A chave { $key } aparece duas vezes.
scenario_key_unknown = A chave { $key } não existe. As chaves nesse ponto são { JOIN($known) }.
scenario_key_missing = Falta a chave { $key }.
scenario_needs_number = { $key } deve ser um número, sem aspas.
scenario_needs_text = { $key } deve ser um texto, entre aspas.
scenario_needs_list = { $key } deve ser uma lista, entre colchetes.
scenario_needs_numbers = { $key } deve ser uma lista de { $count } números, entre colchetes.
scenario_needs_section = { $key } deve ser um grupo de chaves, entre { "{" } e { "}" }.
scenario_needs_choice = { $key } deve ser um destes valores, entre aspas: { JOIN($choices) }.
scenario_value_unfit = { $key } não aceita este valor.
second_scenario = Um plano aceita um só cenário, e { $first } também é um.
second_plan_weather = Um plano aceita um só arquivo meteorológico, e { $first } também é um.
second_load = Um plano aceita um só arquivo de consumo, e { $first } também é um.
scenario_file_not_open = O arquivo { $file } não está aberto. Abra-o junto com o cenário.

number_below_least = Informe { $least } ou mais.
number_outside_range = Informe um número de { $least } a { $most }.
derating_and_losses = Informe um fator de redução ou as perdas detalhadas, não os dois.
derating_not_percent = Informe uma porcentagem, como 88.
degradation_range_impossible = O intervalo deve conter a taxa e ficar entre -50 e 100.
load_file_and_appliances = Use um arquivo de consumo ou os aparelhos, não os dois.
too_many_appliances =
    Inclua no máximo { $most ->
        [one] { $most } aparelho
       *[other] { $most } aparelhos
    }.
site_place_missing = Informe onde fica o sistema.
site_sunshine_missing = Informe doze valores mensais ou um arquivo meteorológico.

month_too_bright = { $month } não pode ter mais de { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² por dia nesta latitude.
typical_year_lacks_month = { $month } tem poucos dados de irradiação horizontal. É preciso um ano inteiro.
typical_year_too_bright = A irradiação do arquivo não condiz com o local. { $cause }
site_temperature_assumed = A temperatura do ar não foi informada, por isso se consideram { $celsius } °C.
site_weather_elsewhere = { $file } é de { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. É usado o local do arquivo.
site_weather_unplaced = { $file } não indica o local. Verifique a latitude e a longitude.
site_weather_hours_filled =
    Em { $file } { $hours ->
        [one] falta { $hours } hora, preenchida
       *[other] faltam { $hours } horas, preenchidas
    } com a média do mês.
site_sunshine_at_night = { $file } tem sol à noite, por isso o local ou o relógio está errado, e este resultado também.

load_empty = O arquivo está vazio.
load_not_recognised = Não são dados meteorológicos nem de consumo: o consumo precisa de uma linha por hora.
load_undated_columns = Sem datas, use um número por linha, com ponto decimal.
load_undated_rows = Um consumo sem datas precisa de uma linha para cada uma das 8.760 horas do ano, e não de { $rows }.
load_too_coarse = O consumo precisa de uma linha por hora, ou por período mais curto.
load_uneven_rows = As linhas cobrem durações diferentes. Exporte o consumo com um intervalo único.
load_column_unclear = Não está claro qual coluna é o consumo. Dê a uma só delas o nome “Load (kW)” ou “Load (kWh)”.
load_is_production = O arquivo contém produção, e não consumo ou dados meteorológicos. Abra-o em “Meu sistema”.
load_negative = O consumo não pode ser negativo.
load_too_large = É grande demais para ser consumo.
load_unit_missing = Indique a unidade do consumo no cabeçalho, como em “Load (kW)” ou “Load (kWh)”.
load_lacks_month = O consumo precisa de um ano inteiro, e no mês { $month } falta mais da metade das horas.
load_is_running_total = Os valores só sobem, como o total acumulado de um medidor. Informe o consumo de cada hora.
load_unit_assumed = { $file } não indica a unidade para { $column }, por isso se considera kW.
load_unit_assumed_no_header = { $file } não indica a unidade dos números, por isso se considera kW.
load_hours_filled =
    Em { $file } { $hours ->
        [one] falta { $hours } hora, preenchida
       *[other] faltam { $hours } horas, preenchidas
    } com a média do mês.
load_idle_days =
    { $file } não mostra consumo algum em { $days ->
        [one] { $days } dia
       *[other] { $days } dias
    }.
load_unnamed_column = os números

curtailed_by_converter = A potência do inversor corta { NUMBER($percent, maximumFractionDigits: 0) } % da produção dos painéis.
curtailed_by_converter_and_limit = A potência do inversor e o limite de injeção cortam { NUMBER($percent, maximumFractionDigits: 0) } % da produção dos painéis.
planned_gain = A taxa de perda é negativa, por isso a produção cresce a cada ano neste plano. Os painéis não melhoram com a idade: um ganho medido costuma vir das condições do tempo ou de limpeza.
planned_rate_uncertain = A taxa de perda é muito incerta, e os anos finais também. Guie-se pelo intervalo.

sweep_case_impossible = O caso “{ $case }” não é possível. { $cause }
sweep_takes_no_values = A comparação de estruturas não aceita valores.
sweep_takes_no_second_values = Esta comparação varia uma só coisa.
sweep_too_many_cases =
    Isso dá { $cases ->
        [one] { $cases } caso
       *[other] { $cases } casos
    }. O máximo é { $most }.
cheapest_size_is_largest = A potência mais barata é a maior das testadas, por isso uma maior pode sair ainda mais barata. Verifique o que o telhado e a ligação à rede permitem.
stage_simulating_cases =
    Simulando { $cases ->
        [one] { $cases } caso
       *[other] { $cases } casos
    }
case_derating =
    C{ $number }: { $percent } %, { $years ->
        [one] { $years } ano
       *[other] { $years } anos
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % ao ano
case_size = Painéis de { $array_kw } kW, inversor de { $converter_kw } kW

expected_needs_energy = O histórico contém um índice, e não energia, por isso não pode ser comparado.
expected_needs_whole_month = O histórico não tem um mês inteiro para comparar.
expected_nothing = O sistema planejado não produz nada nos meses registrados. Verifique as potências.
far_from_expected = Isso está longe do esperado. Antes de procurar uma falha, verifique se o local, os painéis e o inversor do plano são os deste sistema.

mounting_fixed = Fixa
mounting_horizontal_monthly = Eixo horizontal, mensal
mounting_horizontal_weekly = Eixo horizontal, semanal
mounting_horizontal_daily = Eixo horizontal, diário
mounting_horizontal_continuous = Eixo horizontal, seguidor
mounting_vertical_axis = Eixo vertical, seguidor
mounting_two_axis = Dois eixos, seguidor

calendar_january = Janeiro
calendar_february = Fevereiro
calendar_march = Março
calendar_april = Abril
calendar_may = Maio
calendar_june = Junho
calendar_july = Julho
calendar_august = Agosto
calendar_september = Setembro
calendar_october = Outubro
calendar_november = Novembro
calendar_december = Dezembro

appliance_lights = Lâmpadas
appliance_fan = Ventilador de teto
appliance_television = Televisão
appliance_refrigerator = Geladeira
appliance_charger = Carregador de telefone
