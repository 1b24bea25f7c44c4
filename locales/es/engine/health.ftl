health_all_clear = Hasta el { $day }, la producción no muestra paradas ni caídas bruscas frente a la misma estación de años anteriores.
health_all_clear_first_year = Hasta el { $day }, la producción no muestra paradas ni caídas bruscas. Sin un año anterior con el que comparar, solo se vería una caída grande.
health_all_clear_output_only = El sistema producía hasta el { $day }. El registro es demasiado corto para saber si produce lo que debería.

health_never_any_output = El registro no muestra producción alguna. O el sistema está apagado, o esta no es su producción.
health_no_output = El sistema no produce nada desde el { $since }: lleva así { $days ->
        [one] { $days } día
       *[other] { $days } días
    }. O está apagado, o lo está su monitoreo.
health_no_output_briefly = El registro no muestra producción desde el { $since }. Puede ser solo un retraso en los datos: revise el inversor.
health_no_output_may_be_snow = El sistema no produce nada desde el { $since }: lleva así { $days ->
        [one] { $days } día
       *[other] { $days } días
    }. Puede ser nieve. Si los paneles están descubiertos, es una avería.
health_no_output_to_year_end = El sistema no produce nada desde el { $since }: lleva así { $days ->
        [one] { $days } día
       *[other] { $days } días
    }. Salvo que el archivo se exportara ese día, el sistema o su monitoreo está apagado.
health_record_ended = Algo parecía ir mal cuando las lecturas terminaron el { $last }, más de un año antes que las de los demás sistemas. No se sabe nada desde entonces.
health_readings_stuck = Desde el { $since } las lecturas repiten un mismo valor, así que no muestran cómo va el sistema. Revise el monitoreo.
health_zeros_may_be_padding = El archivo solo contiene ceros desde el { $since }. Si se exportó entonces, son días que aún no habían llegado. Si se exportó más tarde, el sistema se ha detenido.

health_fall = La producción es cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % menor desde el { $since }, aproximadamente. Es demasiado, y dura demasiado, para deberse al clima.
health_fall_may_be_snow = La producción es cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % menor desde el { $since }, aproximadamente. Puede ser nieve o tiempo nublado. Si sigue baja en un día soleado con los paneles descubiertos, es una avería.
health_fall_may_be_weather = La producción es cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % menor desde el { $since }, aproximadamente. Aún puede deberse a un tiempo nublado. Si sigue baja en un día soleado, es una avería.
health_last_reading_low = La última lectura, del { $since }, está cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % por debajo de lo habitual. Si su periodo no había terminado al crear el archivo, esa es la explicación.
health_step_down = La producción cayó hacia el { $since } y sigue siendo un { NUMBER($percent, maximumFractionDigits: 0) } % menor. Salvo que se hayan retirado paneles, una parte del sistema está averiada o tapada.
health_step_down_unclear = La producción cayó hacia el { $since } y sigue siendo un { NUMBER($percent, maximumFractionDigits: 0) } % menor. Puede ser un panel averiado, suciedad o un cambio en el sistema o en su medidor.

health_chart_about = Cada punto es una lectura. Compare las que hay desde el { $since } con la línea discontinua.
health_chart_title = Producción antes y después
health_series_before = Antes
health_series_now = Habitual desde la caída
health_series_since = Después
health_series_usual = Habitual en la estación
health_series_within_reach = Lo que podría producir
health_unit_kwh_a_day = kWh al día
health_unit_percent = %
health_unit_yield_a_day = kWh/kWp al día

part_aged = { $name } pierde al año un { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % más que los demás, y ha quedado un { NUMBER($percent, maximumFractionDigits: 0) } % por detrás de ellos desde el { $since }. Todos tienen el mismo clima, así que es un indicio con el que reclamar la garantía.
part_ageing_fast = { $name } pierde al año un { NUMBER($rate, minimumFractionDigits: 1, maximumFractionDigits: 1) } % más que los demás, y ha quedado un { NUMBER($percent, maximumFractionDigits: 0) } % por detrás de ellos desde el { $since }.
part_always_a_third_low = { $name } produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos que los demás paneles, tanto con sol como con nubes. La pérdida de un tercio sugiere un diodo de bypass averiado.
part_always_low = { $name } produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos que los demás paneles, tanto con sol como con nubes. Salvo que sea un panel más pequeño, tiene un defecto.
part_chart_about = Su producción, en porcentaje de lo que cabe esperar según los demás. Todos tienen el mismo clima, así que su efecto se anula.
part_chart_title = { $name } frente a los demás
part_dead = { $name } no produce nada desde el { $since }, mientras que el resto siguió produciendo.
part_lost_a_third = { $name } produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos desde el { $since }, en comparación con los demás. La pérdida de un tercio sugiere un diodo de bypass averiado.
part_low_in_one_season = { $name } iguala a los demás en su mejor estación, pero produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos en la peor. En esa época recibe sombra, o bien tiene otra orientación.
part_may_be_weak = { $name } produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos desde el { $since }, en comparación con los demás. Puede ser suciedad, nieve o una avería.
part_never_any_output = { $name } no muestra producción alguna. O no se usa, o nunca ha funcionado.
part_off = { $name } no produce nada desde el { $since }, mientras que el resto siguió produciendo. Si nada lo tapa, se ha averiado.
part_replaced = { $name } terminó el { $since }, y { $other } parece haber ocupado su lugar.
part_series_others = Los demás
part_shade_growing = { $name } ha perdido un { NUMBER($percent, maximumFractionDigits: 0) } % frente a los demás en una estación, y poco en el resto del año. Eso sugiere una sombra creciente.
part_smaller = { $name } siempre ha producido cerca de un { NUMBER($percent, maximumFractionDigits: 0) } % menos que los demás. Puede tener menos potencia u otra orientación.
part_unread = { $name } no tiene lecturas desde el { $since }, y el resto sí. O se ha averiado, o sus datos faltan en los archivos.
part_unread_lately = { $name } no tiene lecturas desde el { $since }. Puede ser solo un retraso en sus datos.
part_weak = { $name } produce un { NUMBER($percent, maximumFractionDigits: 0) } % menos desde el { $since }, en comparación con los demás. Todos tienen el mismo clima, así que es una avería o una sombra nueva.
parts_at_fault = { $count ->
        [one] { $count } componente del sistema no produce o rinde poco: { JOIN($names) }.
       *[other] { $count } componentes del sistema no producen o rinden poco, entre ellos { JOIN($names, last: " y ") }.
    }
parts_to_watch = { $count ->
        [one] { $count } componente del sistema va por detrás del resto: { JOIN($names) }.
       *[other] { $count } componentes del sistema van por detrás del resto, entre ellos { JOIN($names, last: " y ") }.
    }

outage_chart_title = Energía perdida por paradas
outage_found = El sistema estuvo total o parcialmente apagado { NUMBER($days, maximumFractionDigits: 0) ->
        [one] cerca de { NUMBER($days, maximumFractionDigits: 0) } día
       *[other] unos { NUMBER($days, maximumFractionDigits: 0) } días
    } al año, lo que le quitó el { NUMBER($percent, maximumFractionDigits: 1) } % de su energía.
outage_mostly_once = El sistema estuvo total o parcialmente apagado { $days ->
        [one] { $days } día
       *[other] { $days } días
    } en total, sobre todo en el año en torno al { $around }. Eso le quitó el { NUMBER($percent, maximumFractionDigits: 1) } % de la energía de todo el registro.
outage_longest = La parada más larga empezó el { $first } y duró { $days ->
        [one] { $days } día
       *[other] { $days } días
    }.
outage_may_be_logger = Los ceros también pueden indicar que solo estaba apagado el monitoreo. No se cuentan los días sin lectura ni aquellos cuyos datos llegaron más tarde.
outage_set_alert = Una alerta de la aplicación del inversor avisaría de la próxima parada en menos de un día.
snow_by_weather = Son días de helada en los que el sistema produjo mucho menos de lo que permitía la radiación solar.
snow_chart_title = Energía perdida por nieve
snow_found = La nieve parece cubrir los paneles { NUMBER($days, maximumFractionDigits: 0) ->
        [one] cerca de { NUMBER($days, maximumFractionDigits: 0) } día
       *[other] unos { NUMBER($days, maximumFractionDigits: 0) } días
    } al año, lo que les quita el { NUMBER($percent, maximumFractionDigits: 1) } % de su energía.
snow_leave_it = La nieve no degrada los paneles, y quitarla de un tejado rara vez compensa el riesgo.
snow_without_weather = Son periodos de invierno casi sin producción. La nieve que dura poco se confunde con las nubes, así que la pérdida real puede ser mayor. Los datos meteorológicos diarios permitirían distinguirlas.
spells_chart_about = Cada barra es lo que el sistema habría producido normalmente en los días perdidos de ese año.
spells_series_lost = Pérdida
spells_unit_kwh = kWh
spells_unit_yield = kWh/kWp

fleet_systems_at_fault = { $count ->
        [one] { $count } sistema tiene una avería
       *[other] { $count } sistemas tienen una avería
    }: { $names }.
