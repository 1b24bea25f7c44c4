source-title = ¿A qué ritmo se degradan sus paneles solares?
source-drop = Suelte un archivo de producción en cualquier parte de esta página
source-choose = Elegir un archivo
source-samples = ¿No tiene un archivo a mano? Pruebe un ejemplo
source-add = Añadir archivos
source-clear = Empezar de nuevo
source-simulated = Simulado
source-measured = Medido
source-lead = Abra su historial de producción para saber si algo falla, cuánto pierde cada año y qué puede hacer. Su archivo se lee en este navegador y nunca se sube a internet.
source-lead-shared = Abra su historial de producción para saber si algo falla, cuánto pierde cada año y qué puede hacer. Su archivo se lee en este navegador.
source-formats = CSV, Excel o zip, tal como lo entrega la aplicación o el sitio web de su inversor: un archivo o varios. Un mes de datos puede revelar una avería. Una tasa de degradación requiere dos años.
source-many-files = { $first } y { $more ->
        [one] { $more } archivo más
       *[other] { $more } archivos más
    }

answer-no-rate = Es pronto para saber a qué ritmo se degradan sus paneles.
answer-spoken-no-rate = Resultado: aún no se puede dar una tasa.
answer-steady = Su sistema se ha degradado demasiado poco para medirlo.
answer-slow = Su sistema se degrada despacio, si es que lo hace.
answer-unclear = Este registro aún no permite distinguir la degradación del efecto del clima.
answer-80 = Hasta el 80 %, a este ritmo
answer-80-century = Más de un siglo
answer-80-never = No se prevé
answer-80-range-never = No antes de un siglo, con cualquier tasa del rango
answer-length = Duración del registro
answer-energy = Energía producida
answer-energy-detail = La suma de todas las lecturas
answer-loss = Su sistema pierde cerca del { $rate } de su producción al año.
answer-loss-range = Es muy probable que la pérdida real esté entre { $low } y { $high } al año.
answer-loss-caveat = Es la pérdida del sistema completo: además de la edad de los paneles, cuentan la suciedad, la sombra y las averías. No demuestra un defecto de los paneles.
answer-gain = La producción de su sistema ha subido cerca de un { $rate } al año.
answer-gain-range = Es muy probable que la ganancia real esté entre { $least } y { $most } al año.
answer-gain-caveat = Los paneles no mejoran con la edad, así que ha cambiado otra cosa: por ejemplo, más paneles, una reparación o menos sombra.
answer-unclear-gain-range = La mejor estimación es una ganancia del { $rate } al año, pero el valor real podría ir desde una ganancia del { $gain } hasta una pérdida del { $loss } al año.
answer-unclear-loss-range = La mejor estimación es una pérdida del { $rate } al año, pero el valor real podría ir desde una ganancia del { $gain } hasta una pérdida del { $loss } al año.
answer-unclear-caveat = Ese rango incluye el cero, así que aún no es seguro que haya pérdida. Es el del sistema completo, y no demuestra ningún defecto de los paneles.
answer-weather = Este { $interval } tiene en cuenta el clima.
answer-interval = intervalo del 95 %
answer-interval-meaning = La radiación solar varía de un año a otro mucho más de lo que se degradan los paneles, así que ningún registro da una tasa exacta. Un rango calculado así debería contener la tasa real 95 de cada 100 veces.
answer-method = { $method ->
        [envelope_weather] Método: envolvente de días despejados, combinada con la radiación.
        [seasonal] Método: modelo estacional.
        [seasonal_weather] Método: modelo estacional, corregido por radiación.
       *[envelope] Método: envolvente de días despejados.
    }
answer-no-clear-change = Su sistema no muestra una pérdida gradual clara.
answer-panels-loss = Los paneles en sí pierden cerca del { $rate }.
answer-panels-slow = Los paneles en sí se degradan despacio, si es que lo hacen.
answer-panels-unclear = Aún no está claro a qué ritmo se degradan los paneles en sí.
answer-system = Sistema completo
answer-panels = Solo los paneles
answer-tile-rate = { $rate } de pérdida anual
answer-tile-range = Muy probable: { $low } a { $high }
answer-minus = El signo menos indica una ganancia.
answer-weather-both = Cada { $interval } tiene en cuenta el clima.
answer-both-caveat = Con la garantía se compara la tasa de los paneles, que no demuestra un defecto en ellos.
answer-a-gain = una ganancia del { $rate }
answer-a-loss = una pérdida del { $rate }
answer-spoken-panels = Solo los paneles: entre { $low } y { $high } al año.
answer-spoken-loss = Resultado: entre una pérdida del { $low } y una pérdida del { $high } al año.
answer-spoken-either = Resultado: entre una ganancia del { $low } y una pérdida del { $high } al año.
answer-spoken-gain = Resultado: entre una ganancia del { $low } y una ganancia del { $high } al año.
answer-80-about = Unos { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } años
answer-80-perhaps = Quizá { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } años
answer-80-range = De { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } años desde el inicio del registro
answer-80-range-long = De { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } a más de 100 años desde el inicio del registro
answer-80-range-open = Como mínimo { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } años desde el inicio del registro, y quizá mucho más
answer-years = { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } años
answer-days = { $days ->
        [one] { $days } día
       *[other] { $days } días
    }

verdict-normal = { $of ->
        [panels] La degradación de los paneles es normal.
       *[system] Degradación normal.
    }
verdict-normal-but-fault = Degradación normal, aparte de la avería indicada arriba.
verdict-normal-but-watch = Degradación normal, aparte de lo que conviene revisar, indicado arriba.
verdict-near-limit = { $of ->
        [panels] Los paneles pierden más o menos lo que admite la garantía.
       *[system] Más o menos lo que admite la garantía.
    }
verdict-near-limit-advice = Es lo habitual, y no es motivo de reclamación.
verdict-fault-apart = La avería indicada arriba es un asunto aparte.
verdict-faster = { $of ->
        [panels] Los paneles se degradan más rápido de lo que admite la garantía.
       *[system] Más rápido de lo que admite la garantía.
    }
verdict-too-early = { $of ->
        [panels] Es pronto para saber si los paneles están dentro de lo que admite la garantía.
       *[system] Es pronto para saber si está dentro de lo que admite la garantía.
    }
verdict-cannot-tell = { $of ->
        [panels] Este registro no permite saber si los paneles están dentro de lo que admite la garantía.
       *[system] Este registro no permite saber si está dentro de lo que admite la garantía.
    }
verdict-expired = Pero el plazo de la garantía ya venció.
verdict-rising = No se puede evaluar la degradación.
verdict-chance = La probabilidad de que la pérdida supere el { $allowed } anual de la garantía ronda el { $chance }.
verdict-chance-least = La probabilidad de que la pérdida supere el { $allowed } anual de la garantía es inferior al 1 %.
verdict-chance-most = La probabilidad de que la pérdida supere el { $allowed } anual de la garantía es superior al 99 %.
verdict-no-claim-yet = Pero aún no está claro que la producción haya caído por debajo del nivel garantizado, requisito para reclamar.
verdict-inspect = Es muy probable que la producción ya esté por debajo del nivel garantizado. Pida a su instalador que revise el sistema.
verdict-wait = { $years ->
        [one] Cerca de un año más de datos debería aclararlo
       *[other] Unos { $years } años más de datos deberían aclararlo
    }, salvo que la tasa real esté muy cerca de ese límite.
verdict-no-wait = Más años de datos como estos no lo aclararían pronto, pero un instalador puede medir los paneles.
verdict-add-weather = Un archivo meteorológico ayudaría ya.
verdict-add-days = Las lecturas diarias ayudarían ya.
verdict-add-either = Las lecturas diarias o un archivo meteorológico ayudarían ya.

trend-title = Su sistema frente a su garantía
trend-unit = % de la producción inicial
trend-measured = Tendencia medida
trend-warranty = Garantía
trend-periods = Evolución de la tasa
trend-periods-differ = Estos periodos difieren más de lo que explica el azar.
trend-periods-alike = Estos periodos no muestran un cambio claro de ritmo.
trend-whole = Todo el registro
system-band = Banda del 95 %
system-step = Escalón
system-rate = Tasa
system-rate-unit = % de pérdida anual
trend-clear-days = Días despejados
trend-readings = Lecturas
trend-about-clear-days = Producción en días despejados, sin el efecto de las estaciones ni de los escalones. No se dibujan las estaciones tan variables que apenas cuentan.
trend-about-readings = Producción, sin el efecto de las estaciones ni de los escalones. No se dibujan las estaciones tan variables que apenas cuentan.
trend-about-panels = La garantía cubre solo los paneles, así que compárela con la línea de estos.
trend-about-installed = Se supone la misma pérdida en los años entre la instalación y el registro.
trend-about-fall = El bloque del final es la producción perdida desde el { $since }, que no es degradación.
trend-fault = Pérdida por la avería
trend-fall = Caída reciente
system-span = { $first } a { $last }

options-warranty = Introducir mi garantía
options-warranty-about = Las condiciones están en la ficha técnica de sus paneles. Si no la tiene, elija las habituales de su época.
options-terms = Condiciones
options-terms-current = Actuales: 84,8 % a 25 años
options-terms-older = Antiguas: 80 % a 25 años
options-terms-own = Las suyas
options-installed = Fecha de instalación
options-installed-hint = Si está vacío, el primer día con producción del registro.
options-first-year-drop = Caída del primer año
options-yearly-loss = Pérdida anual posterior
options-term = Plazo
options-term-unit = años
options-latitude = Latitud
options-latitude-unit = ° norte
options-longitude = Longitud
options-longitude-unit = ° este
options-kw = Potencia del sistema
options-kw-hint = La potencia nominal de todos los paneles, o kWp.
options-area = Superficie de paneles
options-area-hint = Para la eficiencia del sistema.

history-title = Historial de producción
history-about-totals = Cada barra es el total de un mes.
history-about-days = Cada punto es un día. Los días despejados trazan el borde superior; las nubes o la nieve hacen bajar el resto.
history-about-months = La lectura de cada mes, promediada entre sus días.
history-about-readings = Cada punto es una lectura, promediada entre los días que cubre.
history-spikes = Los picos se cortan por arriba.
history-total = Total del mes
history-reading = Lectura
history-left-out = Excluido
history-per-day = { $unit }/día
parts-title = La degradación, sin las estaciones
parts-about = La producción sube y baja con las estaciones mucho más de lo que se degrada. Al descomponerla se ve el cambio lento.
parts-method = Descomponer con
parts-output = Producción
parts-observed = Observado
parts-observed-about = Producción media de cada mes.
parts-trend = Tendencia
parts-trend-about = Con las estaciones promediadas. Los altibajos se deben sobre todo al clima.
parts-seasonal = Estacional
parts-seasonal-about = El patrón que se repite cada año.
parts-residual = Residuo
parts-residual-about = Lo que queda: tiempo inusual, nieve y paradas.
parts-factor = factor
parts-line = Recta ajustada
parts-too-short = Esta parte necesita un registro más largo.

steps-undo = Deshacer mis cambios en los escalones
steps-add-title = Añadir un cambio conocido
steps-add-about = Si se añadieron, perdieron o repararon paneles, indique el día. El cambio se mide entonces como un escalón y se excluye de la tasa.
steps-day = Día del cambio
steps-add = Añadir escalón
steps-day-missing = Elija primero un día.
steps-step = { $change } (de { $low } a { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = La producción subió un { $size } hacia el { $day }
steps-fell = La producción cayó un { $size } hacia el { $day }
steps-cause-added = Usted añadió este escalón.
steps-cause-reshaped = Unas estaciones cambiaron más que otras, como ocurre con una sombra nueva.
steps-cause-rise = Puede que se hayan añadido o reparado paneles.
steps-cause-fall = Puede haber fallado un string, un panel o un microinversor.
steps-cause-huge = Un cambio tan grande puede deberse a un inversor entero, o al contador o su unidad.
steps-about = Los escalones se excluyen de la tasa.
steps-remove = Quitar
steps-reject = No es un escalón

quality-title = Qué días cuentan
quality-none = No se excluyó ningún día.
quality-counts = Días excluidos, por motivo
quality-spells = Días excluidos
quality-from = Desde
quality-to = Hasta
quality-days = Días
quality-why = Motivo
quality-undo = Deshacer
quality-edit = Excluir o restaurar días
quality-edit-about = Excluya los días que sepa que no fueron normales, como los de obras en el tejado. Los días sin producción no se pueden restaurar.
quality-edit-wrong = Elija un primer día, y un último día que no sea anterior.
quality-leave-out = Excluir
quality-restore = Restaurar
quality-list = Días excluidos de la tasa: { $days }
quality-lost = Las paradas y los periodos bajos costaron unos { $energy }. Un día sin lectura no cuenta como pérdida.
quality-you-left-out = Usted excluyó del { $first } al { $last }.
quality-you-restored = Usted restauró del { $first } al { $last }.

reason-before-commissioning = Antes de la puesta en marcha
reason-gap = Sin lectura
reason-no-output = Sin producción
reason-part-day = Faltan algunas horas
reason-catch-up = Tras un hueco: puede incluir energía de días anteriores
reason-spike = Más de lo que da un día despejado
reason-impossible = Un valor imposible
reason-repeated = El mismo valor, repetido
reason-low-spell = Periodo bajo: nieve, avería o tiempo muy nublado
reason-by-owner = Excluido por usted

calendar-title = Calendario
calendar-about = A más color, más producción. Una marca gris corta es un día excluido, y un espacio en blanco no tiene lectura.
calendar-label = Producción por día. Los valores están en la tabla del historial de producción.
calendar-hint = Señale un día para ver su producción.
calendar-day = { $day }: { $fact }
calendar-day-left-out = { $day }: { $value }. { $reason }
calendar-day-outside = { $day }: fuera del registro

years-title = Año a año
years-account = Adónde fue la energía
years-ageing = Degradación
years-outages = Paradas
years-steps = Escalones
years-weather = Clima y suciedad
years-overlay = Los años superpuestos
years-overlay-about = Cada línea es un año. Difieren sobre todo por el clima.
years-overlay-about-many = Cada línea es un año; van en gris todos salvo el primero y el último completos. Difieren sobre todo por el clima.
years-account-about = Frente a un sistema nuevo con el clima habitual.
years-account-ageing = En total, la degradación quitó unos { $energy }.

system-statistics = Estadísticas
system-indices = Indicadores de rendimiento
system-samples = Probar un ejemplo
details-textbook-about = Un intervalo convencional trata cada mes como un dato independiente. El clima tiene rachas, así que resulta demasiado estrecho, y solo se muestra para comparar.
details-methods = La tasa según cada método
details-methods-about = Los puntos son las mejores estimaciones y las líneas, intervalos del 95 %. Una tasa negativa es una ganancia.
details-lines = Rectas ajustadas
details-lines-about = Aquí t es el número del mes, la tasa es −1200 a / b y la incertidumbre es la de Malvoni et al. 2020, ec. 11. Estos métodos toman el registro tal cual, con su clima y sus escalones.
details-line = Recta a t + b
details-uncertainty = Incertidumbre
details-slope-error = Error de a
details-intercept-error = Error de b
details-rmse = RMSE
details-about = Acerca de este análisis
details-value = Valor
details-readings = Lecturas
details-months = Meses con valor
details-first-year = Energía del primer año, ajustada
details-method = Método principal
details-error = Su error estándar
details-version = Versión de Sunfade
details-headline = Principal: { $method }
details-textbook = Convencional: { $method }
details-daily = { $count }, diarias
details-monthly = { $count }, mensuales
details-irregular = { $count }, irregulares
details-months-of = { $filled } de { $all }
details-per-year = { $percent } al año

indices-meaning = La productividad final es la energía dividida entre la potencia nominal, y la de referencia es la radiación en horas de sol pico. El índice de rendimiento (PR) es el cociente entre ambas. El factor de capacidad es la energía como fracción de la que daría la potencia nominal día y noche.
indices-days = Días
indices-energy = Energía, kWh
indices-final-yield = Productividad final, h/día
indices-reference-yield = Productividad de referencia, h/día
indices-performance-ratio = Índice de rendimiento (PR), %
indices-system-efficiency = Eficiencia del sistema, %
indices-capacity-factor = Factor de capacidad, %
indices-none = Los indicadores necesitan energía, y este registro es de índices.
indices-no-sunshine = La productividad de referencia, el índice de rendimiento y la eficiencia necesitan un archivo meteorológico.
indices-horizontal = La radiación es la horizontal, no la que reciben los paneles, así que el índice de unos paneles inclinados sale alto en invierno.
indices-plane = La radiación es la del plano de los paneles.
indices-by-month = Por mes
indices-year = Año
indices-month = Mes
indices-years = Indicadores por año
indices-months = Indicadores por mes
