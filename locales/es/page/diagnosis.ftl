health-fault = Algo falla en su sistema.
health-watch = Hay algo que conviene revisar.
health-since = Desde
health-loss = Producción perdida
health-cost = Le cuesta
health-per-month = { $energy } al mes
finding-chart = Ver el gráfico

worth = Vale cerca de { $sum }, a { $price } el kWh.
worth-example = Vale cerca de { $sum }, a un precio de ejemplo de { $price } el kWh.
worth-partly-example = Vale cerca de { $sum }, a { $price } el kWh, precio basado en parte en ejemplos.

action = Siguiente paso:
action-nothing = No hace falta hacer nada.
action-check = Revise el tejado y la pantalla del inversor, y repita el análisis dentro de unas semanas.
action-alert = Active las alertas en la aplicación del inversor, para notar la próxima parada en un día.
action-check-lasting = Busque suciedad o sombras nuevas, y un panel o un string parado en la aplicación del inversor. Si no encuentra el motivo, pregunte a su instalador.
action-wash = Haga limpiar los paneles, si cuesta menos de lo que pierde por la suciedad.
action-trim = Busque qué da la sombra y hágalo podar.
action-call-installer = Llame a su instalador y envíele esta página como informe impreso.
action-claim = Reclame la garantía, con esta página como informe impreso.

causes-title = Qué quita energía, además de la degradación
cause-shade = Sombra creciente
cause-soiling = Suciedad
cause-clipping = Límite de potencia
cause-curtailment = Producción restringida
cause-panel-loss = Paneles averiados
cause-outage = Paradas
cause-snow = Nieve
cause-per-year = { $energy } al año
cause-share = { $percent } de la producción
cause-range = Probable: { $low } a { $high }
cause-details = Detalles
cause-details-and-chart = Detalles y gráfico
cause-seen-since = Se observa por primera vez el { $since }, y quita el { $percent } de la producción anual.
cause-seen-until = Se observa del { $since } al { $until }, y quita el { $percent } de la producción anual.

compared-title = Por componentes
compared-count = { $odd ->
        [0] Sus archivos contienen { $all } paneles, strings o inversores. Comparados entre sí, ninguno se aparta del resto.
        [one] Sus archivos contienen { $all } paneles, strings o inversores. Comparados entre sí, uno se aparta del resto.
       *[other] Sus archivos contienen { $all } paneles, strings o inversores. Comparados entre sí, { $odd } se apartan del resto.
    }
compared-all = Los { $all } componentes
compared-named = { $name }: { $text }
compared-ok = Bien
compared-watch = Vigilar
compared-fault = Avería
compared-name = Componente
compared-status = Estado
compared-output = Producción, % de lo esperado
compared-extra-rate = Pérdida extra, % anual

hours-title = Hora a hora
hours-hour = Hora del día
hours-map = Todas las horas del registro
hours-map-about = { $days ->
        [one] Cada columna es un día.
       *[other] Cada columna es el mejor de { $days } días.
    } La sombra recorta un borde, y un límite aplana el centro.
hours-clear = Un día despejado, antes y ahora
hours-clear-about = La misma estación, en el primer año y en el último. La bruma y el calor también hacen variar un día concreto en un pequeño porcentaje.
