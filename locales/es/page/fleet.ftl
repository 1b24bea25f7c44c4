fleet-welcome-long = Un archivo largo
fleet-welcome-long-example =
    Calle Sol,2021-01,212
    Escuela,2021-01,1480
fleet-welcome-columns = Una columna por sistema
fleet-welcome-columns-example =
    month,Calle Sol,Escuela
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = Un archivo por sistema
fleet-welcome-files-example =
    Calle Sol.csv
    Escuela.xlsx
    tal como se exportaron
fleet-welcome-list = Opcional: potencias y grupos
fleet-welcome-list-example =
    Calle Sol,4.2,sombra
    Escuela,30,despejado
fleet-welcome-title = ¿A qué ritmo se degrada su flota?
fleet-welcome-lead = Para un instalador, un proveedor o un grupo de vecinos: la tasa de la flota, los sistemas que se quedan atrás y si influyen la sombra o la marca.
fleet-drop = Suelte juntos todos los archivos de la flota
fleet-try-sample = Probar una calle simulada de 18 tejados
fleet-choose-files = Elegir archivos
fleet-add-files = Añadir archivos
fleet-change-files = Cambiar archivos
fleet-simulated = Simulado

fleet-behind-title = ¿Algún sistema se queda atrás?
fleet-groups-title = Comparar grupos
fleet-systems-title = Sistemas, potencias y grupos
fleet-statistics-title = Estadísticas
fleet-reading-title = Cómo se leyeron los archivos

fleet-faults-title = { $systems ->
        [one] { $systems } sistema tiene una avería
       *[other] { $systems } sistemas tienen una avería
    }
fleet-faults-advice = Empiece por el monitoreo, y siga con el inversor y el tejado.
fleet-faults-cost = Se pierden unos { NUMBER($kwh, maximumSignificantDigits: 2) } kWh al mes. Empiece por el monitoreo, y siga con el inversor y el tejado.
fleet-faults-more = { $systems ->
        [one] { $systems } sistema más con una avería
       *[other] { $systems } sistemas más con una avería
    }
fleet-watch-title = { $systems ->
        [one] { $systems } sistema
       *[other] { $systems } sistemas
    } que vigilar
fleet-no-fault = Ningún sistema muestra una parada ni una caída brusca al final de su registro.
fleet-head-found = Qué se encontró
fleet-head-lost = Pérdida
fleet-perhaps-lost = Quizá { $energy } al mes
fleet-head-status = Estado
fleet-status-fault = Avería
fleet-status-watch = Vigilar
fleet-status-ok = Sin avería visible

fleet-too-early = Es pronto para saberlo.
fleet-too-early-why = Una tasa requiere dos años de producción de al menos un sistema.
fleet-interval = intervalo del 95 %
fleet-interval-meaning = Los vecinos comparten los años soleados y los nublados, así que añadir sistemas no elimina el efecto del clima. Un rango calculado así debería contener la tasa real 95 de cada 100 veces.
fleet-loss = Esta flota pierde cerca del { $rate } de su producción al año.
fleet-loss-range = Es muy probable que la pérdida real esté entre { $low } y { $high } al año. Este { $interval } tiene en cuenta el clima que comparten los sistemas.
fleet-gain = La producción de esta flota ha subido cerca de un { $rate } al año.
fleet-gain-range = Los paneles no mejoran, así que ha cambiado otra cosa. La ganancia está entre { $high } y { $low } al año. Este { $interval } tiene en cuenta el clima que comparten los sistemas.
fleet-unclear-gain = La mejor estimación es una ganancia del { $rate } al año, pero el valor real podría ir desde una ganancia del { $low } hasta una pérdida del { $high } al año. Este { $interval } tiene en cuenta el clima que comparten los sistemas.
fleet-unclear-loss = La mejor estimación es una pérdida del { $rate } al año, pero el valor real podría ir desde una ganancia del { $low } hasta una pérdida del { $high } al año. Este { $interval } tiene en cuenta el clima que comparten los sistemas.
fleet-unclear = Estos registros aún no permiten afirmar que la flota se degrada.
fleet-see-cost = Ver cuánto cuesta esta tasa
fleet-paper-why = El modelo publicado ajusta la producción específica sin corregir y trata el clima de cada sistema como independiente, así que unos pocos años nublados o soleados pasan por degradación, y su rango resulta demasiado estrecho.
fleet-until-about = { $years ->
        [one] Cerca de { $years } año
       *[other] Unos { $years } años
    }
fleet-until-perhaps = Quizá { $years ->
        [one] { $years } año
       *[other] { $years } años
    }
fleet-until-never = No se prevé
fleet-until-range = De { $soonest } a { $latest ->
        [one] { $latest } año
       *[other] { $latest } años
    } desde el inicio de un registro
fleet-until-soonest = Como mínimo { $soonest ->
        [one] { $soonest } año
       *[other] { $soonest } años
    } desde el inicio de un registro, y quizá mucho más
fleet-until-century = No antes de un siglo, con cualquier tasa del rango
fleet-until-title = Hasta el 80 % de la producción inicial
fleet-systems = Sistemas
fleet-span = De { $first } a { $last }, con { $used } en la tasa
fleet-paper-title = Pérdida anual según el modelo publicado
fleet-paper-claims = Según él, de { $low } a { $high } %
fleet-range = { $low } a { $high }

fleet-list-and-more = { JOIN($names, with: "; ") }; y { $more } más.
fleet-list = { JOIN($names, with: "; ") }.
fleet-behind-system = { $system } ({ $rate } al año)
fleet-behind-too-few = Para saberlo hacen falta tres sistemas que hayan funcionado a la vez durante dos años.
fleet-behind-none = Ninguno se degrada claramente más rápido que el resto.
fleet-behind-some = Con una degradación claramente más rápida que el resto: { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Los sistemas se comparan mes a mes, así que el clima común se anula. La prueba tiene en cuenta su dispersión normal y que se comparan { $systems } a la vez.
fleet-dropped = Con una pérdida brusca de capacidad, que no cuenta como degradación:
fleet-no-groups = Para comparar grupos, añada un archivo de propiedades o escriba el grupo de cada sistema en la tabla de abajo.

fleet-model-annual = Anual: producción por año
fleet-model-trend = Tendencia: meses suavizados
fleet-model-utilization = Aprovechamiento: parte del ideal
fleet-model-profile = Perfil: forma de un año
fleet-group-by = Agrupar por
fleet-model = Modelo publicado
fleet-year = Año
fleet-layout = Formato
fleet-unit = Unidad
fleet-dates = Fechas
fleet-group-by-nothing = Nada
fleet-year-fullest = El más completo
fleet-as-found = Según se detectó
fleet-layout-long = Una tabla larga
fleet-layout-columns = Una columna por sistema
fleet-layout-files = Un archivo por sistema

fleet-head-system = Sistema
fleet-head-size = Potencia, kW
fleet-head-group = Grupo
fleet-head-years = Años
fleet-head-yield = Producción, kWh/kW al día
fleet-head-loss = Pérdida, % anual
fleet-head-model = Modelo publicado, % anual
fleet-head-notes = Notas
fleet-previous = Anterior
fleet-next = Siguiente
fleet-edit-about = Cambie una potencia o un grupo, y los resultados se actualizan. Sus archivos no cambian.
fleet-find = Buscar un sistema
fleet-page = Página { $page } de { $pages }
fleet-size-of = Potencia de { $system } en kW
fleet-group-of = Grupo de { $system }
fleet-fell = Cayó un { $size } en { $month }.
fleet-rose = Subió un { $size } en { $month }.
fleet-note-behind = Se queda atrás.
fleet-size-refused = Escriba una potencia mayor que 0.

fleet-unit-rate = % de pérdida anual
fleet-series-trend = { $system }, tendencia
fleet-yields-about-sample = Cada sistema tiene una línea ondulada de producción específica mensual y otra suave con su tendencia de doce meses. Se dibuja una muestra uniforme de { $drawn } de los { $systems } sistemas.
fleet-yields-about = Cada sistema tiene una línea ondulada de producción específica mensual y otra suave con su tendencia de doce meses.
fleet-rates-about-fastest = Las líneas son intervalos del 95 % respecto a los demás. La incertidumbre de la propia flota los desplaza a todos a la vez. Estos son los { $drawn } más rápidos; en la tabla de sistemas están todos.
fleet-rates-about = Las líneas son intervalos del 95 % respecto a los demás. La incertidumbre de la propia flota los desplaza a todos a la vez.
fleet-series-fleet-rate = Tasa de la flota
fleet-series-fleet = Flota
fleet-series-normal = Normal
fleet-series-residual = Residuo
fleet-yields-title = Cada sistema, con la línea de la flota
fleet-rate = Tasa
fleet-series-behind = Se queda atrás
fleet-rates-title = La tasa de cada sistema
fleet-boxes-about = Cada caja contiene la mitad central de los sistemas, y sus bigotes, todos.
fleet-profiles-about = Producción específica media de cada mes, en todos los años.
fleet-profiles-title = A lo largo del año
fleet-qq-title = Gráfico Q-Q normal
fleet-qq-about = Unos residuos normales seguirían la línea.
fleet-qq-axis = Cuantil normal
fleet-qq-unit = desviaciones estándar
fleet-residuals-title = Residuos
fleet-residuals-about = Un buen ajuste deja una banda uniforme en torno a cero.
fleet-residuals-axis = Valor ajustado
fleet-boxes-utilization = Aprovechamiento
fleet-unit-share = fracción de la energía sin pérdidas
fleet-boxes-yield = Producción específica media
fleet-boxes-rate = Tasa de pérdida
fleet-series-mean = { $group }, media
fleet-profiles-about-year = Producción específica media en { NUMBER($year, useGrouping: "false") }, y la curva del modelo.

fleet-r-squared-about = El «R²» de los artículos suma varianzas con unidades distintas, así que cambia con la unidad de tiempo. El de Nakagawa, no. Un ANOVA trata cada valor como independiente, así que su valor p es demasiado pequeño.
fleet-singular-about = Una varianza es cero, o una correlación es perfecta: los datos no muestran una dispersión propia en ese término.
fleet-crossed-about = El mismo modelo con un efecto aleatorio para el clima de cada año, y grados de libertad de Satterthwaite.
fleet-model-title-year = Modelo { model_name } publicado de { NUMBER($year, useGrouping: "false") }, por REML
fleet-model-title = Modelo { model_name } publicado, por REML
fleet-not-converged = Este ajuste no convergió.
fleet-test-f = Prueba F: { $subject }
fleet-test-ratio = Razón de verosimilitud: { $subject }
fleet-test-anova = ANOVA de un factor: { $subject }
fleet-two-df = { $numerator } y { $denominator }
fleet-table-headline = La tasa de la flota
fleet-table-rates = Tasas
fleet-table-tests = Prueba
fleet-table-tests-by-year = Grupos, año a año
fleet-table-effects = Efectos fijos
fleet-table-variances = Componentes de la varianza
fleet-table-fit = Ajuste
fleet-statistic-value = Valor
fleet-statistic-measured = Sistemas medidos
fleet-statistic-by-days = De ellos, por sus días despejados
fleet-statistic-weather-width = Semiamplitud por el clima común
fleet-statistic-systems-width = Semiamplitud por diferencias entre sistemas
fleet-statistic-spread = Desviación estándar de las tasas reales
fleet-statistic-crossed = Con clima común
fleet-statistic-effect = Efecto fijo
fleet-statistic-estimate = Estimación
fleet-statistic-se = Error estándar
fleet-statistic-df = gl
fleet-statistic-p = p
fleet-statistic-component = Componente de la varianza
fleet-statistic-variance = Varianza
fleet-statistic-sd = Desviación estándar
fleet-statistic-statistic = Estadístico
fleet-statistic-values = Valores
fleet-statistic-converged = Convergió
fleet-statistic-yes = Sí
fleet-statistic-no = No
fleet-statistic-likelihood = Log-verosimilitud restringida
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC de mínimos cuadrados agrupados
fleet-statistic-mse = Error cuadrático medio
fleet-statistic-pooled-mse = Error cuadrático medio de mínimos cuadrados agrupados
fleet-statistic-correlation = Correlación entre nivel inicial y pendiente
fleet-statistic-marginal = R² marginal de Nakagawa
fleet-statistic-conditional = R² condicional de Nakagawa
fleet-statistic-papers-share = «R²» de los artículos, o proporción de varianza
