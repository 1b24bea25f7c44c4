parallel_sign = { $parallel ->
        [south] ZB
       *[north] NB
    }
meridian_sign = { $meridian ->
        [west] WL
       *[east] OL
    }
weather_place = { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }
weather_days_not_local = De dagen beginnen ongeveer { $hours } uur van de lokale middernacht, dus elke dag mengt de instraling van twee dagen. Download het opnieuw in de lokale tijdzone, of per uur.
weather_from_plane = { $file } bevat de instraling op een vlak met een hellingshoek van { $tilt }° en een azimut van { $azimuth }°. De horizontale instraling is daaruit berekend, dus het resultaat is het zekerst voor panelen in dezelfde richting.
