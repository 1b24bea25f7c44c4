scenario_not_json = Un escenario es un objeto JSON de 1 MB como máximo.
scenario_invalid = Este escenario no es válido. { $cause }
scenario_broken = No se puede leer a partir del carácter { NUMBER($column, useGrouping: "false") } de esta línea. Busque comas, comillas, llaves o corchetes que falten o sobren, una coma decimal o un comentario.
scenario_cut_short = Termina sin cerrar todas sus llaves, corchetes y comillas.
scenario_key_twice = La clave { $key } aparece dos veces.
scenario_key_unknown = No existe la clave { $key }. Las claves en ese lugar son { JOIN($known) }.
scenario_key_missing = Falta la clave { $key }.
scenario_needs_number = { $key } debe ser un número, sin comillas.
scenario_needs_text = { $key } debe ser un texto, entre comillas.
scenario_needs_list = { $key } debe ser una lista, entre corchetes.
scenario_needs_numbers = { $key } debe ser una lista de { $count } números, entre corchetes.
scenario_needs_section = { $key } debe ser un grupo de claves, entre llaves.
scenario_needs_choice = { $key } debe ser uno de estos valores, entre comillas: { JOIN($choices) }.
scenario_value_unfit = { $key } no admite este valor.
second_scenario = Un plan admite un solo escenario, y { $first } también lo es.
second_plan_weather = Un plan admite un solo archivo meteorológico, y { $first } también lo es.
second_load = Un plan admite un solo archivo de consumo, y { $first } también lo es.
scenario_file_not_open = El archivo { $file } no está abierto. Ábralo junto con el escenario.

number_below_least = Introduzca { $least } o más.
number_outside_range = Introduzca un número entre { $least } y { $most }.
derating_and_losses = Indique un factor de reducción o las pérdidas desglosadas, no ambos.
derating_not_percent = Introduzca un porcentaje, por ejemplo 88.
degradation_range_impossible = El rango debe contener la tasa y estar entre -50 y 100.
load_file_and_appliances = Indique un archivo de consumo o los aparatos, no ambos.
too_many_appliances = No incluya más de { $most ->
        [one] { $most } aparato
       *[other] { $most } aparatos
    }.
site_place_missing = Indique dónde está el sistema.
site_sunshine_missing = Indique doce valores mensuales o un archivo meteorológico.

month_too_bright = En esta latitud, { $month } no puede tener más de { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² al día.
typical_year_lacks_month = Tiene muy pocos datos de radiación horizontal para { $month }. Hace falta un año entero.
typical_year_too_bright = Su radiación solar no corresponde a la ubicación. { $cause }
site_temperature_assumed = No se indica la temperatura del aire, así que se suponen { $celsius } °C.
site_weather_elsewhere = { $file } es de { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. Se usa la ubicación del archivo.
site_weather_unplaced = { $file } no indica de dónde es. Revise la latitud y la longitud.
site_weather_hours_filled = En { $file } { $hours ->
        [one] falta { $hours } hora, que se completó
       *[other] faltan { $hours } horas, que se completaron
    } con la media del mes.
site_sunshine_at_night = { $file } tiene radiación solar de noche, así que su ubicación o su reloj es erróneo, y este resultado también.

load_empty = El archivo está vacío.
load_not_recognised = No son datos meteorológicos ni de consumo: el consumo necesita una fila por hora.
load_undated_columns = Si no hay fechas, ponga un número en cada fila, con punto decimal.
load_undated_rows = Un consumo sin fechas necesita una fila por cada una de las 8760 horas del año, no { $rows }.
load_too_coarse = El consumo necesita una fila por hora, o más detalle.
load_uneven_rows = Sus filas cubren periodos de distinta duración. Exporte el consumo con un único intervalo.
load_column_unclear = No está claro qué columna es el consumo. Llame a una sola «Load (kW)» o «Load (kWh)».
load_is_production = Contiene producción, no consumo ni datos meteorológicos. Ábralo en Mi sistema.
load_negative = El consumo no puede ser negativo.
load_too_large = Es demasiado grande para ser un consumo.
load_unit_missing = Indique la unidad del consumo en su encabezado, como en «Load (kW)» o «Load (kWh)».
load_lacks_month = El consumo necesita un año entero, y al mes { $month } le falta más de la mitad de sus horas.
load_is_running_total = Sus valores solo suben, como el total acumulado de un medidor. Indique el consumo de cada hora.
load_unit_assumed = { $file } no indica la unidad de { $column }, así que se suponen kW.
load_unit_assumed_no_header = { $file } no indica la unidad de los números, así que se suponen kW.
load_hours_filled = En { $file } { $hours ->
        [one] falta { $hours } hora, que se completó
       *[other] faltan { $hours } horas, que se completaron
    } con la media del mes.
load_idle_days = { $file } no muestra consumo alguno en { $days ->
        [one] { $days } día
       *[other] { $days } días
    }.
load_unnamed_column = los números

curtailed_by_converter = La potencia del convertidor deja sin aprovechar el { NUMBER($percent, maximumFractionDigits: 0) } % de la producción del campo solar.
curtailed_by_converter_and_limit = La potencia del convertidor y el límite de inyección dejan sin aprovechar el { NUMBER($percent, maximumFractionDigits: 0) } % de la producción del campo solar.
planned_gain = La tasa de pérdida es negativa, así que en este plan la producción crece cada año. Los paneles no mejoran con la edad: una ganancia medida suele deberse al clima o a una limpieza.
planned_rate_uncertain = La tasa de pérdida es muy incierta, así que los últimos años también lo son. Guíese por el rango.

sweep_case_impossible = El caso «{ $case }» no es posible. { $cause }
sweep_takes_no_values = La comparación de montajes no admite valores.
sweep_takes_no_second_values = Esta comparación varía una sola cosa.
sweep_too_many_cases = Eso da { $cases ->
        [one] { $cases } caso
       *[other] { $cases } casos
    }. El máximo es { $most }.
cheapest_size_is_largest = La potencia más económica es la mayor de las probadas, así que una mayor podría serlo aún más. Revise lo que permiten el tejado y la conexión a la red.
stage_simulating_cases = Simulando { $cases ->
        [one] { $cases } caso
       *[other] { $cases } casos
    }
case_derating = C{ $number }: { $percent } %, { $years ->
        [one] { $years } año
       *[other] { $years } años
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % al año
case_size = Paneles de { $array_kw } kW, convertidor de { $converter_kw } kW

expected_needs_energy = El registro contiene un índice, no energía, así que no se puede comparar.
expected_needs_whole_month = El registro no tiene ningún mes completo que comparar.
expected_nothing = El sistema planificado no produce nada en los meses registrados. Revise sus potencias.
far_from_expected = Está lejos de lo esperado. Antes de buscar una avería, compruebe que la ubicación, el campo solar y el convertidor del plan sean los de este sistema.

mounting_fixed = Fijo
mounting_horizontal_monthly = Eje horizontal, mensual
mounting_horizontal_weekly = Eje horizontal, semanal
mounting_horizontal_daily = Eje horizontal, diario
mounting_horizontal_continuous = Eje horizontal, seguidor
mounting_vertical_axis = Eje vertical, seguidor
mounting_two_axis = Dos ejes, seguidor

calendar_january = enero
calendar_february = febrero
calendar_march = marzo
calendar_april = abril
calendar_may = mayo
calendar_june = junio
calendar_july = julio
calendar_august = agosto
calendar_september = septiembre
calendar_october = octubre
calendar_november = noviembre
calendar_december = diciembre

appliance_lights = Luces
appliance_fan = Ventilador de techo
appliance_television = Televisor
appliance_refrigerator = Refrigerador
appliance_charger = Cargador de teléfono
