parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] W
       *[east] E
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = Os dias do arquivo começam a cerca de { $hours } horas da meia-noite local, por isso cada um mistura o sol de dois dias. Baixe-o de novo no fuso horário local ou por hora.
weather_from_plane = { $file } traz a irradiação em um plano com inclinação de { $tilt }° e azimute de { $azimuth }°. A irradiação horizontal foi calculada a partir dela, por isso o resultado é mais seguro para painéis com a mesma orientação.
