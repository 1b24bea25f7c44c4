fleet_measuring = Midiendo cada sistema
model_name = { $model ->
       *[annual] anual
        [trend] de tendencia
        [utilization] de aprovechamiento
        [profile] de perfil
    }
fleet_fitting = Ajustando el modelo { model_name }
fleet_reporting = Preparando el informe

fleet_names = «{ JOIN($names, with: "», «") }»
fleet_names_and_more = «{ JOIN($names, with: "», «") }» y { $more } más
fleet_all_systems = Todos los sistemas
fleet_unit_yield = kWh/kW al día
fleet_unit_utilization = de la energía sin pérdidas
variance_of_systems = sistema: { $term }
variance_of_years = año
variance_residual = residuo
test_of_random_effects = efectos aleatorios
test_of_random_slopes = pendientes aleatorias
test_of_systems = sistema

fleet_read_as = { $file }: { $description }.
fleet_long_table = { $period ->
        [finer] sistemas en «{ $systems }» y producción en «{ $production }», en { $unit } por fracción de día
        [month] sistemas en «{ $systems }» y producción en «{ $production }», en { $unit } por mes
        [year] sistemas en «{ $systems }» y producción en «{ $production }», en { $unit } por año
       *[days] { $days ->
            [1] sistemas en «{ $systems }» y producción en «{ $production }», en { $unit } por día
           *[other] sistemas en «{ $systems }» y producción en «{ $production }», en { $unit } cada { $days } días
        }
    }
fleet_column_table = { $period ->
        [finer] una columna por sistema, en { $unit } por fracción de día
        [month] una columna por sistema, en { $unit } por mes
        [year] una columna por sistema, en { $unit } por año
       *[days] { $days ->
            [1] una columna por sistema, en { $unit } por día
           *[other] una columna por sistema, en { $unit } cada { $days } días
        }
    }
fleet_list_with_sizes = una lista de sistemas por «{ $systems }», con las potencias en «{ $sizes }»
fleet_list_without_sizes = una lista de sistemas por «{ $systems }», sin potencias
fleet_file_each = { $files ->
        [one] { $files } archivo: un sistema, con el nombre de su archivo.
       *[other] { $files } archivos: un sistema en cada uno, con el nombre de su archivo.
    }
fleet_weather_read = { $file }: datos meteorológicos, para la energía sin pérdidas.
fleet_pvwatts_read = { $results ->
        [one] { $results } resultado
       *[other] { $results } resultados
    } de PVWatts, sin las pérdidas.
fleet_more_notes = Y { $more ->
        [one] { $more } nota más
       *[other] { $more } notas más
    } como estas.

fleet_no_production = Aquí no hay producción. Abra la lista de sistemas junto con su producción.
fleet_one_system = Aquí solo hay un sistema. Una flota necesita una columna llamada system, una columna por sistema o un archivo por sistema.
fleet_too_many_systems = La flota tiene más de { $most } sistemas.
fleet_too_many_months = Entre todos, los sistemas abarcan más de { $most } meses.
fleet_columns_missing = Una tabla larga necesita las columnas system, date o month, y energy_kwh.
fleet_row_unnamed = La fila no nombra ningún sistema.
fleet_value_too_large = «{ $cell }» es demasiado grande para ser energía.
fleet_list_too_long = La lista tiene más de { $most } sistemas.
fleet_list_empty = Una lista de sistemas necesita un encabezado como system,kw y una fila por sistema.
fleet_list_unmatched = Ninguna fila nombra un sistema de la flota, como «{ $example }».
fleet_weather_without_place = No indica de dónde es. Indique una latitud y una longitud.
group_unknown = Ninguna columna «{ $property }» da un único valor a cada sistema. Pruebe con { $names }.
group_without_columns = Ninguna columna «{ $property }» da un único valor a cada sistema. Añádala como columna.

fleet_size_varies = La potencia de «{ $system }» cambia entre filas. Se usó la primera.
fleet_household_columns = Cada columna se tomó como un sistema, pero algunas parecen el consumo o la inyección de una vivienda.
fleet_date_order_assumed = { $order ->
        [day_first] Las fechas se leyeron con el día primero.
        [month_first] Las fechas se leyeron con el mes primero.
       *[year_first] Las fechas se leyeron con el año primero.
    }
fleet_rows_conflict = { $rows ->
        [one] { $rows } fila repetía
       *[other] { $rows } filas repetían
    } un sistema y una fecha con otro valor. Se conservó el primer valor.
fleet_weather_unused = { $file } no se usó: solo se usa un archivo meteorológico.
fleet_file_left_out = Se excluyó: { $reason }
fleet_units_mixed = «{ $system }» aparece en dos tipos de unidad. Se usó el primero.
fleet_listed_without_production = En la lista, pero sin producción: { $names }.
fleet_systems_without_values = Sistemas excluidos por no tener valores legibles: { $names }.
fleet_impossible_days = Algunos días de { $names } son imposibles. Se excluyen de las tasas y de la producción específica, pero el modelo publicado los toma tal cual.
fleet_sensors_left_out = { $columns ->
        [one] Una columna es un sensor, no un sistema, y se excluyó: { JOIN($names) }.
       *[other] { $columns } columnas son sensores, no sistemas, y se excluyeron, entre ellas { JOIN($names) }.
    }
fleet_files_overlap = Varios archivos dan los mismos días de { $names }. Se usó el primero.
fleet_pvwatts_unmatched = Sin usar: { $names }. Ponga el nombre del sistema en el nombre de su archivo de PVWatts.
fleet_orientation_assumed = Faltan las columnas tilt y azimuth para { $names }: se supusieron { $tilt }° y orientación hacia el ecuador.

groups_not_compared = No se comparan los grupos: «{ $property }» debe tener de 2 a { $most } valores distintos.
fleet_yield_implausible = La producción específica de { $names } no es verosímil. Revise las potencias y la unidad de energía.
fleet_spread_wide = Estos sistemas difieren mucho más de lo que se degradan los paneles. Gran parte del cambio se debe a averías, reparaciones o suciedad, así que la tasa de la flota describe sistemas completos y dice poco de sus paneles.
fleet_rate_from_one_system = Solo un sistema tiene datos suficientes, así que la tasa es únicamente la suya.
model_not_converged = El modelo { model_name } no convergió. No confíe en sus cifras.
model_takes_part_years = El modelo anual publicado toma { $years ->
        [one] { $years } año parcial de un sistema como completo
       *[other] { $years } años parciales de un sistema como completos
    }, aunque faltan estaciones. Eso puede sesgar el modelo, pero no la tasa de la flota.

fleet_system_too_short = Menos de dos años de producción utilizable: no entra en la tasa de la flota.
fleet_system_without_size = Sin potencia: no entra en el modelo ni en la producción específica.
fleet_system_without_group = Sin grupo: no entra en el modelo.
fleet_system_without_reference = Sin energía de referencia: no entra en el modelo.
fleet_system_without_year = Sin lecturas ese año: no entra en el modelo.
fleet_system_too_few_months = Muy pocos meses seguidos: no entra en el modelo.

model_too_few_systems = { $model ->
       *[annual] No se puede ajustar el modelo anual: necesita dos o más sistemas con potencia y con lecturas en dos años calendario.
        [trend] No se puede ajustar el modelo de tendencia: necesita dos o más sistemas con potencia y más de 13 meses seguidos.
        [utilization] No se puede ajustar el modelo de aprovechamiento: necesita dos o más sistemas con una energía de referencia sin pérdidas, tomada de una columna reference_kwh, de un resultado de PVWatts con el nombre de cada sistema, o de un archivo meteorológico y la potencia de cada sistema.
        [profile] No se puede ajustar el modelo de perfil: necesita dos o más sistemas con potencia y con lecturas en ocho meses de un mismo año.
    }
model_too_few_groups = No se puede ajustar el modelo { model_name }: necesita sistemas de al menos dos grupos, y más sistemas que grupos.
model_too_many_groups = No se puede ajustar el modelo { model_name }: compara { $most } grupos como máximo.
model_too_few_values = No se puede ajustar el modelo { model_name }: hay muy pocos valores.
model_confounded = No se puede ajustar el modelo { model_name }: los datos no permiten distinguir sus términos.
model_no_scatter = No se puede ajustar el modelo { model_name }: los valores no tienen dispersión que medir.

refusal_too_few_systems = necesita dos o más sistemas con { $needs }
refusal_needs_annual = potencia y lecturas en dos años calendario
refusal_needs_trend = potencia y más de 13 meses seguidos
refusal_needs_utilization = una energía de referencia sin pérdidas, tomada de una columna reference_kwh, de un resultado de PVWatts con el nombre de cada sistema, o de un archivo meteorológico y la potencia de cada sistema
refusal_needs_profile = potencia y lecturas en ocho meses de un mismo año
refusal_too_few_groups = necesita sistemas de al menos dos grupos, y más sistemas que grupos
refusal_too_many_groups = compara { $most } grupos como máximo
refusal_too_few_values = hay muy pocos valores
refusal_confounded = los datos no permiten distinguir sus términos
refusal_no_scatter = los valores no tienen dispersión que medir

groups_differ = { $measure ->
       *[rate] { $direction ->
           *[more] Los sistemas con { $property } «{ $level }» pierden al año un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de su producción que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Los sistemas con { $property } «{ $level }» pierden al año un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos de su producción que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
        [yield] { $direction ->
           *[more] Los sistemas con { $property } «{ $level }» empiezan produciendo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW al día más que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Los sistemas con { $property } «{ $level }» empiezan produciendo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW al día menos que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
        [utilization] { $direction ->
           *[more] Los sistemas con { $property } «{ $level }» entregan un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de la energía sin pérdidas que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
            [less] Los sistemas con { $property } «{ $level }» entregan un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos de la energía sin pérdidas que los de «{ $baseline }» (intervalo del 95 %: de { NUMBER($low, minimumFractionDigits: 2, maximumFractionDigits: 2) } a { NUMBER($high, minimumFractionDigits: 2, maximumFractionDigits: 2) }).
        }
    }
groups_may_differ = { $measure ->
       *[rate] { $direction ->
           *[more] No hay una diferencia clara de degradación entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen perder al año un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de su producción, pero entre { $comparisons } comparaciones podría ser casualidad.
            [less] No hay una diferencia clara de degradación entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen perder al año un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos de su producción, pero entre { $comparisons } comparaciones podría ser casualidad.
        }
        [yield] { $direction ->
           *[more] No hay una diferencia clara de producción específica inicial entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen empezar produciendo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW más al día, pero entre { $comparisons } comparaciones podría ser casualidad.
            [less] No hay una diferencia clara de producción específica inicial entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen empezar produciendo { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW menos al día, pero entre { $comparisons } comparaciones podría ser casualidad.
        }
        [utilization] { $direction ->
           *[more] No hay una diferencia clara de aprovechamiento entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen entregar un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de la energía sin pérdidas, pero entre { $comparisons } comparaciones podría ser casualidad.
            [less] No hay una diferencia clara de aprovechamiento entre { $property } «{ $level }» y «{ $baseline }». Los primeros parecen entregar un { NUMBER($size, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos de la energía sin pérdidas, pero entre { $comparisons } comparaciones podría ser casualidad.
        }
    }
groups_not_told_apart = { $measure ->
       *[rate] No hay una diferencia clara de degradación entre { $property } «{ $level }» y «{ $baseline }». Eso no demuestra que sean iguales: los primeros podrían perder al año desde un { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos hasta un { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de su producción.
        [yield] No hay una diferencia clara de producción específica inicial entre { $property } «{ $level }» y «{ $baseline }». Eso no demuestra que sean iguales: los primeros podrían empezar produciendo al día desde { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/kW menos hasta { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } más.
        [utilization] No hay una diferencia clara de aprovechamiento entre { $property } «{ $level }» y «{ $baseline }». Eso no demuestra que sean iguales: los primeros podrían entregar desde un { NUMBER($less, minimumFractionDigits: 2, maximumFractionDigits: 2) } % menos hasta un { NUMBER($more, minimumFractionDigits: 2, maximumFractionDigits: 2) } % más de la energía sin pérdidas.
    }
group_too_small = Hay muy pocos sistemas con { $property } «{ $level }» que tengan tasa para comparar su degradación.
profiles_differ = La producción específica mensual difiere claramente según { $property } en { $clear } de { $tested ->
        [one] { $tested } año
       *[other] { $tested } años
    }: { JOIN($years) }.
profiles_not_told_apart = En ningún año hay una diferencia clara de producción específica mensual según { $property }. Eso no demuestra que sean iguales.
