fleet-welcome-long = Eine lange Datei
fleet-welcome-long-example =
    Mühlweg,2021-01,212
    Schule,2021-01,1480
fleet-welcome-columns = Je eine Spalte
fleet-welcome-columns-example =
    month,Mühlweg,Schule
    2021-01,212,1480
    2021-02,305,2110
fleet-welcome-files = Je eine Datei
fleet-welcome-files-example =
    Mühlweg.csv
    Schule.xlsx
    so wie exportiert
fleet-welcome-list = Optional: Größen und Gruppen
fleet-welcome-list-example =
    Mühlweg,4.2,verschattet
    Schule,30,frei
fleet-welcome-title = Wie schnell altern Ihre Anlagen?
fleet-welcome-lead = Für Installateure, Anbieter oder eine Nachbarschaft: die Rate des Portfolios, die Anlagen, die zurückfallen, und ob Schatten oder Fabrikat eine Rolle spielen.
fleet-drop = Alle Dateien des Portfolios zusammen hier ablegen
fleet-try-sample = Simulierte Straße mit 18 Dächern testen
fleet-choose-files = Dateien wählen
fleet-add-files = Dateien hinzufügen
fleet-change-files = Dateien wechseln
fleet-simulated = Simuliert
fleet-behind-title = Fällt eine Anlage zurück?
fleet-groups-title = Gruppen vergleichen
fleet-systems-title = Anlagen, Größen und Gruppen
fleet-statistics-title = Statistik
fleet-reading-title = So wurden die Dateien gelesen
fleet-faults-title =
    { $systems ->
        [one] { $systems } Anlage hat eine Störung
       *[other] { $systems } Anlagen haben eine Störung
    }
fleet-faults-advice = Prüfen Sie zuerst die Überwachung, dann Wechselrichter und Dach.
fleet-faults-cost = Pro Monat gehen etwa { NUMBER($kwh, maximumSignificantDigits: 2) } kWh verloren. Prüfen Sie zuerst die Überwachung, dann Wechselrichter und Dach.
fleet-faults-more = { $systems ->
        [one] { $systems } weitere Anlage mit Störung
       *[other] { $systems } weitere Anlagen mit Störung
    }
fleet-watch-title =
    { $systems ->
        [one] { $systems } Anlage zu beobachten
       *[other] { $systems } Anlagen zu beobachten
    }
fleet-no-fault = Keine Anlage zeigt am Ende ihrer Messreihe einen Stillstand oder plötzlichen Rückgang.
fleet-head-found = Befund
fleet-head-lost = Verlust
fleet-perhaps-lost = Vielleicht { $energy } pro Monat
fleet-head-status = Status
fleet-status-fault = Störung
fleet-status-watch = Beobachten
fleet-status-ok = Keine Störung erkannt
fleet-too-early = Für eine Aussage ist es zu früh.
fleet-too-early-why = Für eine Rate sind zwei Jahre Ertrag von mindestens einer Anlage nötig.
fleet-interval = 95-%-Intervall
fleet-interval-meaning = Nachbarn erleben dieselben sonnigen und trüben Jahre, daher mittelt sich das Wetter auch mit mehr Anlagen nicht heraus. Eine so berechnete Spanne soll die wahre Rate in 95 von 100 Fällen enthalten.
fleet-loss = Dieses Portfolio verliert pro Jahr etwa { $rate } seines Ertrags.
fleet-loss-range = Der wahre Verlust liegt sehr wahrscheinlich zwischen { $low } und { $high } pro Jahr. Dieses { $interval } berücksichtigt das gemeinsame Wetter der Anlagen.
fleet-gain = Der Ertrag dieses Portfolios ist um etwa { $rate } pro Jahr gestiegen.
fleet-gain-range = Module werden nicht besser, also hat sich etwas anderes geändert. Der Zuwachs liegt zwischen { $high } und { $low } pro Jahr. Dieses { $interval } berücksichtigt das gemeinsame Wetter der Anlagen.
fleet-unclear-gain = Die beste Schätzung ist ein Zuwachs von { $rate } pro Jahr, doch der wahre Wert könnte zwischen { $low } Zuwachs und { $high } Verlust pro Jahr liegen. Dieses { $interval } berücksichtigt das gemeinsame Wetter der Anlagen.
fleet-unclear-loss = Die beste Schätzung ist ein Verlust von { $rate } pro Jahr, doch der wahre Wert könnte zwischen { $low } Zuwachs und { $high } Verlust pro Jahr liegen. Dieses { $interval } berücksichtigt das gemeinsame Wetter der Anlagen.
fleet-unclear = Diese Messreihen können noch nicht zeigen, dass das Portfolio altert.
fleet-see-cost = Was diese Rate kostet
fleet-paper-why = Das Modell der Studien nutzt den unbereinigten Ertrag und behandelt das Wetter jeder Anlage als unabhängig. So gelten ein paar trübe oder sonnige Jahre als Alterung, und seine Spanne täuscht zu viel Sicherheit vor.
fleet-until-about =
    Etwa { $years ->
        [one] { $years } Jahr
       *[other] { $years } Jahre
    }
fleet-until-perhaps =
    Vielleicht { $years ->
        [one] { $years } Jahr
       *[other] { $years } Jahre
    }
fleet-until-never = Nicht absehbar
fleet-until-range =
    { $soonest } bis { $latest ->
        [one] { $latest } Jahr
       *[other] { $latest } Jahre
    } ab Messbeginn
fleet-until-soonest =
    Frühestens { $soonest ->
        [one] { $soonest } Jahr
       *[other] { $soonest } Jahre
    } nach Messbeginn, vielleicht viel später
fleet-until-century = Bei keiner Rate der Spanne innerhalb von hundert Jahren
fleet-until-title = Bis 80 % des Anfangsertrags
fleet-systems = Anlagen
fleet-span = { $first } bis { $last }, davon { $used } in der Rate
fleet-paper-title = Jahresverlust laut Modell der Studien
fleet-paper-claims = Es nennt { $low } bis { $high } %
fleet-range = { $low } bis { $high }
fleet-list-and-more = { JOIN($names, with: "; ") }; und { $more } weitere.
fleet-list = { JOIN($names, with: "; ") }.
fleet-behind-system = { $system } ({ $rate } pro Jahr)
fleet-behind-too-few = Dafür sind drei Anlagen nötig, die zwei Jahre lang gleichzeitig liefen.
fleet-behind-none = Keine altert eindeutig schneller als die übrigen.
fleet-behind-some = Eindeutig schnellere Alterung als bei den übrigen: { $systems }
fleet-dropped-system = { $system } ({ $loss }, { $month })
fleet-behind-about = Die Anlagen werden Monat für Monat verglichen, sodass sich gemeinsames Wetter aufhebt. Der Test berücksichtigt ihre normale Streuung und dass { $systems } zugleich verglichen werden.
fleet-dropped = Plötzlicher Leistungsverlust, der nicht als Alterung zählt:
fleet-no-groups = Um Gruppen zu vergleichen, fügen Sie eine Datei mit Merkmalen hinzu oder tragen Sie die Gruppe jeder Anlage unten in die Tabelle ein.
fleet-model-annual = Jahresertrag
fleet-model-trend = Geglättete Monate
fleet-model-utilization = Ausnutzung
fleet-model-profile = Jahresverlauf
fleet-group-by = Gruppieren nach
fleet-model = Modell der Studien
fleet-year = Jahr
fleet-layout = Aufbau
fleet-unit = Einheit
fleet-dates = Datum
fleet-group-by-nothing = Keine Gruppen
fleet-year-fullest = Das vollständigste
fleet-as-found = Wie erkannt
fleet-layout-long = Eine lange Tabelle
fleet-layout-columns = Eine Spalte je Anlage
fleet-layout-files = Eine Datei je Anlage
fleet-head-system = Anlage
fleet-head-size = Größe, kW
fleet-head-group = Gruppe
fleet-head-years = Jahre
fleet-head-yield = Ertrag, kWh/kW pro Tag
fleet-head-loss = Verlust, %/Jahr
fleet-head-model = Studienmodell, %/Jahr
fleet-head-notes = Hinweise
fleet-previous = Zurück
fleet-next = Weiter
fleet-edit-about = Ändern Sie eine Größe oder Gruppe, und die Ergebnisse passen sich an. Ihre Dateien bleiben unverändert.
fleet-find = Anlage suchen
fleet-page = Seite { $page } von { $pages }
fleet-size-of = Größe von { $system } in kW
fleet-group-of = Gruppe von { $system }
fleet-fell = Im { $month } um { $size } gesunken.
fleet-rose = Im { $month } um { $size } gestiegen.
fleet-note-behind = Fällt zurück.
fleet-size-refused = Geben Sie eine Größe über 0 ein.
fleet-unit-rate = % Verlust pro Jahr
fleet-series-trend = { $system }, Trend
fleet-yields-about-sample = Jede Anlage hat eine wellige Linie für den Monatsertrag und eine glatte für den Zwölfmonatstrend. Gezeichnet ist eine gleichmäßige Auswahl von { $drawn } der { $systems } Anlagen.
fleet-yields-about = Jede Anlage hat eine wellige Linie für den Monatsertrag und eine glatte für den Zwölfmonatstrend.
fleet-rates-about-fastest = Die Linien sind 95-%-Intervalle im Vergleich zu den anderen. Die Unsicherheit des Portfolios verschiebt alle gemeinsam. Dies sind die { $drawn } am schnellsten alternden; die Anlagentabelle enthält alle.
fleet-rates-about = Die Linien sind 95-%-Intervalle im Vergleich zu den anderen. Die Unsicherheit des Portfolios verschiebt alle gemeinsam.
fleet-series-fleet-rate = Rate des Portfolios
fleet-series-fleet = Portfolio
fleet-series-normal = Normal
fleet-series-residual = Residuum
fleet-yields-title = Alle Anlagen und die Linie des Portfolios
fleet-rate = Rate
fleet-series-behind = Fällt zurück
fleet-rates-title = Die Rate jeder Anlage
fleet-boxes-about = Eine Box umfasst die mittlere Hälfte der Anlagen, ihre Whisker umfassen alle.
fleet-profiles-about = Mittlerer Ertrag je Monat, über alle Jahre.
fleet-profiles-title = Im Jahresverlauf
fleet-qq-title = Normal-Q-Q-Diagramm
fleet-qq-about = Normalverteilte Residuen würden der Linie folgen.
fleet-qq-axis = Normalquantil
fleet-qq-unit = Standardabweichungen
fleet-residuals-title = Residuen
fleet-residuals-about = Eine gute Anpassung lässt ein gleichmäßiges Band um null.
fleet-residuals-axis = Angepasster Wert
fleet-boxes-utilization = Ausnutzung
fleet-unit-share = Anteil am verlustfreien Ertrag
fleet-boxes-yield = Mittlerer Ertrag
fleet-boxes-rate = Verlustrate
fleet-series-mean = { $group }, Mittel
fleet-profiles-about-year = Mittlerer Ertrag im Jahr { NUMBER($year, useGrouping: "false") } und die Kurve des Modells.
fleet-r-squared-about = Das „R²“ der Studien addiert Varianzen mit verschiedenen Einheiten und ändert sich daher mit der Zeiteinheit. Das nach Nakagawa tut das nicht. Eine ANOVA behandelt jeden Wert als unabhängig, ihr p-Wert ist daher zu klein.
fleet-singular-about = Eine Varianz ist null oder eine Korrelation perfekt: Die Daten zeigen in diesem Term keine eigene Streuung.
fleet-crossed-about = Dasselbe Modell mit einem zufälligen Effekt für das Wetter jedes Jahres und Freiheitsgraden nach Satterthwaite.
fleet-model-title-year = Das Modell „{ model_name }“ der Studien für { NUMBER($year, useGrouping: "false") }, per REML
fleet-model-title = Das Modell „{ model_name }“ der Studien, per REML
fleet-not-converged = Diese Anpassung ist nicht konvergiert.
fleet-test-f = F-Test: { $subject }
fleet-test-ratio = Likelihood-Quotient: { $subject }
fleet-test-anova = Einfaktorielle ANOVA: { $subject }
fleet-two-df = { $numerator } und { $denominator }
fleet-table-headline = Die Rate des Portfolios
fleet-table-rates = Raten
fleet-table-tests = Test
fleet-table-tests-by-year = Gruppen, Jahr für Jahr
fleet-table-effects = Feste Effekte
fleet-table-variances = Varianzkomponenten
fleet-table-fit = Anpassung
fleet-statistic-value = Wert
fleet-statistic-measured = Ausgewertete Anlagen
fleet-statistic-by-days = Davon anhand klarer Tage
fleet-statistic-weather-width = Halbe Breite durch gemeinsames Wetter
fleet-statistic-systems-width = Halbe Breite durch Unterschiede zwischen Anlagen
fleet-statistic-spread = Standardabweichung der wahren Raten
fleet-statistic-crossed = Mit gemeinsamem Wetter
fleet-statistic-effect = Fester Effekt
fleet-statistic-estimate = Schätzwert
fleet-statistic-se = Standardfehler
fleet-statistic-df = df
fleet-statistic-p = p
fleet-statistic-component = Varianzkomponente
fleet-statistic-variance = Varianz
fleet-statistic-sd = Standardabweichung
fleet-statistic-statistic = Statistik
fleet-statistic-values = Werte
fleet-statistic-converged = Konvergiert
fleet-statistic-yes = Ja
fleet-statistic-no = Nein
fleet-statistic-likelihood = Restringierte Log-Likelihood
fleet-statistic-aic = AIC
fleet-statistic-pooled-aic = AIC der gepoolten Regression
fleet-statistic-mse = Mittlerer quadratischer Fehler
fleet-statistic-pooled-mse = Mittlerer quadratischer Fehler der gepoolten Regression
fleet-statistic-correlation = Korrelation von Ausgangswert und Steigung
fleet-statistic-marginal = Marginales R² nach Nakagawa
fleet-statistic-conditional = Bedingtes R² nach Nakagawa
fleet-statistic-papers-share = „R²“ der Studien, oder Varianzanteil
