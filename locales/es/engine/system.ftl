ranges_invalid = Indique como máximo { $most ->
        [one] { $most } periodo, que no termine antes de empezar.
       *[other] { $most } periodos, sin que ninguno termine antes de empezar.
    }
stage_measuring_trend = Midiendo la tendencia
too_many_step_edits = { $most ->
        [one] Se puede añadir o quitar { $most } escalón
       *[other] Se pueden añadir o quitar { $most } escalones
    } como máximo.
installed_after_record = La fecha de instalación, { $day }, es posterior a la última lectura, del { $last }.
unknown_sample = No hay ningún ejemplo llamado «{ $id }».

no_rate_constant = No se puede dar una tasa: todas las lecturas son iguales, algo que no ocurre en ningún sistema real.
no_rate_constant_output = No se puede dar una tasa: todas las lecturas utilizables son iguales, algo que no ocurre en ningún sistema real.
no_rate_left_out_by_owner = No se puede dar una tasa: hacen falta al menos dos años de datos, y quedan muy pocos sin los días excluidos a mano.
no_rate_left_out_by_rules = No se puede dar una tasa: hacen falta al menos dos años de datos, y demasiadas de estas lecturas no son fiables. Vea los días excluidos.
no_rate_no_output = No se puede dar una tasa: el registro no muestra producción alguna.
no_rate_too_few_readings = No se puede dar una tasa: hay muy pocas lecturas para distinguir la degradación de las estaciones y de posibles escalones.
no_rate_too_short = Aún no se puede dar una tasa: hacen falta al menos dos años de datos.
no_rate_too_sparse = Aún no se puede dar una tasa: hacen falta al menos dos años de datos, con producción en la mayoría de sus meses.

weather_disagrees = Los días despejados y el archivo meteorológico no coinciden en la tasa. Puede haberse descalibrado un sensor de radiación.
weather_disagrees_interval_wider = Los días despejados y el archivo meteorológico no coinciden en la tasa, así que el intervalo es más amplio. Puede haberse descalibrado un sensor de radiación.
weather_jump = La producción por unidad de radiación salta cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % hacia el { $day }. Puede que el archivo meteorológico cambie ahí de fuente o de sensor. El salto no cuenta como degradación.
weather_far_from_system = El archivo meteorológico es de { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, lejos de la ubicación indicada.
weather_unused_gaps = La tasa no usa la radiación del archivo meteorológico: le faltan demasiados días.
weather_unused_no_narrower = La tasa no usa la radiación del archivo meteorológico: el intervalo es más estrecho sin ella.
weather_unused_no_sunshine = El archivo meteorológico no incluye la radiación solar, así que no permite distinguir la degradación de los años nublados.
weather_unused_short_overlap = La tasa no usa el archivo meteorológico: cubre menos de dos años de este registro.
weather_unused_too_coarse = La tasa no usa la radiación del archivo meteorológico: es mensual, y sus días despejados dan un intervalo más estrecho sin ella. Ayudaría tener datos meteorológicos diarios.
weather_unused_too_few_readings = La tasa no usa la radiación del archivo meteorológico: hay muy pocas lecturas utilizables con las que compararla.
weather_unused_typical_year = El archivo meteorológico es de un año típico, no de sus días reales, así que la tasa no lo usa.

added_step_near_another = El escalón añadido el { $day } no se usa: está a menos de un mes del añadido el { $other }.
added_step_near_end = El escalón añadido el { $day } no se usa: necesita un mes de producción a cada lado.
days_edited_by_owner = Algunos días se excluyeron o restauraron a mano, lo que puede cambiar la tasa.
loss_unusually_fast = Los paneles rara vez se degradan tan rápido. Busque primero una sombra creciente, suciedad o paneles que hayan fallado uno a uno.
many_days_left_out = Se excluyó el { NUMBER($percent, maximumFractionDigits: 0) } % de los días.
rate_changed = La tasa ha cambiado durante el registro, así que el resultado principal es un promedio. Vea la evolución de la tasa.
rate_corrected_for_clipping = El inversor llega a su límite en horas que reúnen el { NUMBER($percent, maximumFractionDigits: 0) } % de la energía de un día despejado. Eso oculta degradación, así que la tasa se corrige al alza.
recent_fall = Desde el { $day }, aproximadamente, la producción está muy por debajo de su tendencia. Es demasiado reciente para considerarlo un escalón, y no es degradación: revise si el sistema tiene una avería o nieve.
step_removed_by_owner = Se quitó un escalón a mano. Si era real, ahora cuenta como degradación.
step_unclear = No está claro si la producción cambió de golpe hacia el { $day }, así que la tasa y su intervalo contemplan ambos casos. Si usted lo sabe, añada o quite ese escalón.

method_csd = Descomposición clásica
method_csd_multiplicative = Clásica, multiplicativa
method_envelope = Envolvente de días despejados
method_envelope_weather = Envolvente de días despejados, combinada con la radiación
method_holt_winters = Holt-Winters
method_lls = Mínimos cuadrados
method_per_sunshine = Producción por radiación
method_seasonal = Modelo estacional
method_seasonal_weather = Modelo estacional, corregido por radiación
method_stl = STL
method_year_on_year = Interanual

sample_healthy = Un tejado en buen estado
sample_healthy_description = Diez años de producción diaria, con una pérdida del 0,5 % al año.
sample_fading = Un tejado en declive
sample_fading_description = Siete años de producción diaria, con una pérdida del 2 % al año.
sample_monthly = Totales mensuales
sample_monthly_description = Seis años de totales mensuales, con una pérdida del 0,8 % al año.
sample_steps = Un tejado con historia
sample_steps_description = Ocho años con nieve, paradas, paneles añadidos y un string averiado, con una pérdida del 0,7 % al año.
sample_weather = Con archivo meteorológico
sample_weather_description = Cinco años de producción y radiación diarias, con una pérdida del 1,2 % al año.
sample_malvoni = Planta de 1 MW en la India
sample_malvoni_description = Cuatro años de índices de rendimiento, de la tabla 7 de Malvoni et al. 2020, Solar Energy.
