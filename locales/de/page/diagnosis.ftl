health-fault = Mit Ihrer Anlage stimmt etwas nicht.
health-watch = Etwas sollte geprüft werden.
health-since = Seit
health-loss = Ertragsverlust
health-cost = Das kostet
health-per-month = { $energy } pro Monat
finding-chart = Diagramm zeigen
worth = Wert: etwa { $sum }, bei { $price } pro kWh.
worth-example = Wert: etwa { $sum }, bei einem Beispielpreis von { $price } pro kWh.
worth-partly-example = Wert: etwa { $sum }, bei { $price } pro kWh, was teils auf Beispielwerten beruht.
action = Nächster Schritt:
action-nothing = Es ist nichts zu tun.
action-check = Prüfen Sie das Dach und die Anzeige des Wechselrichters, und werten Sie in einigen Wochen erneut aus.
action-alert = Schalten Sie die Warnungen in der App des Wechselrichters ein, damit der nächste Ausfall binnen eines Tages auffällt.
action-check-lasting = Suchen Sie nach Schmutz oder neuem Schatten, und in der App des Wechselrichters nach einem ausgefallenen Modul oder String. Finden Sie keinen Grund, fragen Sie Ihren Installateur.
action-wash = Lassen Sie die Module reinigen, wenn das weniger kostet als der Schmutz.
action-trim = Suchen Sie, was den Schatten wirft, und lassen Sie es zurückschneiden.
action-call-installer = Rufen Sie Ihren Installateur an und schicken Sie ihm diese Seite als gedruckten Bericht.
action-claim = Machen Sie die Garantie geltend, mit dieser Seite als gedrucktem Bericht.
causes-title = Was außer der Alterung Ertrag kostet
cause-shade = Zunehmende Verschattung
cause-soiling = Verschmutzung
cause-clipping = Leistungsbegrenzung
cause-curtailment = Abregelung
cause-panel-loss = Ausgefallene Module
cause-outage = Ausfälle
cause-snow = Schnee
cause-per-year = { $energy } pro Jahr
cause-share = { $percent } des Ertrags
cause-range = Wahrscheinlich { $low } bis { $high }
cause-details = Details
cause-details-and-chart = Details und Diagramm
cause-seen-since = Das zeigt sich erstmals am { $since } und kostet { $percent } eines Jahresertrags.
cause-seen-until = Das zeigt sich vom { $since } bis { $until } und kostet { $percent } eines Jahresertrags.
compared-title = Anlagenteile im Vergleich
compared-count =
    Ihre Dateien enthalten { $all } Module, Strings oder Wechselrichter. Im Vergleich untereinander { $odd ->
        [0] fällt kein Anlagenteil auf
        [one] fällt ein Anlagenteil auf
       *[other] fallen { $odd } Anlagenteile auf
    }.
compared-all = Alle { $all } Anlagenteile
compared-named = { $name }: { $text }
compared-ok = Intakt
compared-watch = Beobachten
compared-fault = Störung
compared-name = Teil
compared-status = Zustand
compared-output = Ertrag, % vom Soll
compared-extra-rate = Mehrverlust, %/Jahr
hours-title = Stunde für Stunde
hours-hour = Uhrzeit
hours-map = Jede Stunde der Messreihe
hours-map-about =
    Jede Spalte ist { $days ->
        [one] ein Tag
       *[other] der beste von { $days } Tagen
    }. Schatten frisst sich in einen Rand, eine Begrenzung flacht die Mitte ab.
hours-clear = Ein klarer Tag, früher und heute
hours-clear-about = Dieselbe Jahreszeit im ersten und im letzten Jahr. Auch Dunst und Hitze verändern einen einzelnen Tag um einige Prozent.
