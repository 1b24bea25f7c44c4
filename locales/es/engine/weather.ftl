parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] O
       *[east] E
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = Sus días empiezan a unas { $hours } horas de la medianoche local, así que cada uno mezcla la radiación de dos días. Vuelva a descargarlo en la zona horaria local, o por horas.
weather_from_plane = { $file } contiene la radiación solar sobre un plano con { $tilt }° de inclinación y { $azimuth }° de azimut. La radiación horizontal se calculó a partir de ella, así que el resultado es más seguro para paneles con esa misma orientación.
