parallel_sign = { $parallel ->
        [south] S
       *[north] N
    }
meridian_sign = { $meridian ->
        [west] W
       *[east] O
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = Die Tage der Datei beginnen etwa { $hours } Stunden versetzt zur örtlichen Mitternacht, sodass jeder die Einstrahlung zweier Tage mischt. Laden Sie sie erneut herunter, in Ortszeit oder in Stundenwerten.
weather_from_plane = { $file } enthält die Einstrahlung auf eine Fläche mit { $tilt }° Neigung und { $azimuth }° Azimut. Daraus wurde die Einstrahlung auf die Horizontale berechnet. Am sichersten ist das Ergebnis daher für gleich ausgerichtete Module.
