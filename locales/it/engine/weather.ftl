parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] O
       *[east] E
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = I suoi giorni iniziano a circa { $hours } ore dalla mezzanotte locale, quindi ognuno mescola l’irraggiamento di due giorni. Scaricarlo di nuovo nel fuso orario locale, o con dati orari.
weather_from_plane = { $file } contiene l’irraggiamento su un piano con inclinazione di { $tilt }° e azimut di { $azimuth }°. Quello sul piano orizzontale ne è stato ricavato, quindi il risultato è più sicuro per pannelli orientati allo stesso modo.
