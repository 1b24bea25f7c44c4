parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] O
       *[east] E
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = Ses journées commencent à environ { $hours } heures du minuit local : chacune mêle donc l’ensoleillement de deux jours. Téléchargez-le de nouveau dans le fuseau horaire local, ou au pas horaire.
weather_from_plane = { $file } donne l’ensoleillement sur un plan incliné de { $tilt }°, d’azimut { $azimuth }°. L’ensoleillement à l’horizontale en a été déduit : le résultat est donc plus sûr pour des panneaux orientés de la même façon.
