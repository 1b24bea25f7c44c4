source-title = Wie schnell altern Ihre Solarmodule?
source-drop = Legen Sie eine Ertragsdatei irgendwo auf dieser Seite ab
source-choose = Datei wählen
source-samples = Keine Datei zur Hand? Testen Sie ein Beispiel
source-add = Dateien hinzufügen
source-clear = Neu beginnen
source-simulated = Simuliert
source-measured = Gemessen
source-lead = Öffnen Sie Ihre Ertragsdaten und erfahren Sie, ob etwas nicht stimmt, wie viel Ertrag Sie jedes Jahr verlieren und was zu tun ist. Ihre Datei wird in diesem Browser gelesen und nie hochgeladen.
source-lead-shared = Öffnen Sie Ihre Ertragsdaten und erfahren Sie, ob etwas nicht stimmt, wie viel Ertrag Sie jedes Jahr verlieren und was zu tun ist. Ihre Datei wird in diesem Browser gelesen.
source-formats = CSV, Excel oder ZIP, so wie App oder Website Ihres Wechselrichters sie liefern: eine Datei oder viele. Schon ein Monat kann eine Störung zeigen. Für eine Alterungsrate sind zwei Jahre nötig.
source-many-files =
    { $first } und { $more ->
        [one] { $more } weitere Datei
       *[other] { $more } weitere Dateien
    }
answer-no-rate = Es ist zu früh, um zu sagen, wie schnell Ihre Module altern.
answer-spoken-no-rate = Ergebnis: Eine Rate ist noch nicht möglich.
answer-steady = Ihre Anlage ist zu wenig gealtert, um es messen zu können.
answer-slow = Ihre Anlage altert langsam, wenn überhaupt.
answer-unclear = Diese Messreihe kann Alterung noch nicht vom Wetter unterscheiden.
answer-80 = Bis 80 %, bei dieser Rate
answer-80-century = Über 100 Jahre
answer-80-never = Nicht absehbar
answer-80-range-never = Bei keiner Rate der Spanne innerhalb von hundert Jahren
answer-length = Länge der Messreihe
answer-energy = Erzeugte Energie
answer-energy-detail = Summe aller Messwerte
answer-loss = Ihre Anlage verliert pro Jahr etwa { $rate } ihres Ertrags.
answer-loss-range = Der wahre Verlust liegt sehr wahrscheinlich zwischen { $low } und { $high } pro Jahr.
answer-loss-caveat = Das ist der Verlust der ganzen Anlage: Schmutz, Schatten und Störungen zählen ebenso wie das Alter der Module. Er beweist keinen Moduldefekt.
answer-gain = Der Ertrag Ihrer Anlage ist um etwa { $rate } pro Jahr gestiegen.
answer-gain-range = Der wahre Zuwachs liegt sehr wahrscheinlich zwischen { $least } und { $most } pro Jahr.
answer-gain-caveat = Module werden mit dem Alter nicht besser. Es hat sich also etwas anderes geändert, etwa durch zusätzliche Module, eine Reparatur oder weniger Schatten.
answer-unclear-gain-range = Die beste Schätzung ist ein Zuwachs von { $rate } pro Jahr, doch der wahre Wert könnte zwischen { $gain } Zuwachs und { $loss } Verlust pro Jahr liegen.
answer-unclear-loss-range = Die beste Schätzung ist ein Verlust von { $rate } pro Jahr, doch der wahre Wert könnte zwischen { $gain } Zuwachs und { $loss } Verlust pro Jahr liegen.
answer-unclear-caveat = Diese Spanne schließt null ein, ein Verlust ist also noch nicht sicher. Sie gilt für die ganze Anlage und beweist keinen Moduldefekt.
answer-weather = Dieses { $interval } berücksichtigt das Wetter.
answer-interval = 95-%-Intervall
answer-interval-meaning = Die Einstrahlung schwankt von Jahr zu Jahr weit stärker, als Module altern. Daher liefert keine Messreihe eine exakte Rate. Eine so berechnete Spanne soll die wahre Rate in 95 von 100 Fällen enthalten.
answer-method =
    Methode: { $method ->
        [envelope_weather] Hüllkurve klarer Tage, kombiniert mit Einstrahlung
        [seasonal] Saisonmodell
        [seasonal_weather] Saisonmodell, einstrahlungsbereinigt
       *[envelope] Hüllkurve klarer Tage
    }.
answer-no-clear-change = Ihre Anlage zeigt keinen eindeutigen schleichenden Verlust.
answer-panels-loss = Die Module selbst verlieren etwa { $rate }.
answer-panels-slow = Die Module selbst altern langsam, wenn überhaupt.
answer-panels-unclear = Wie schnell die Module selbst altern, ist noch unklar.
answer-system = Ganze Anlage
answer-panels = Module allein
answer-tile-rate = { $rate } Verlust pro Jahr
answer-tile-range = Sehr wahrscheinlich { $low } bis { $high }
answer-minus = Ein Minus steht für einen Zuwachs.
answer-weather-both = Jedes { $interval } berücksichtigt das Wetter.
answer-both-caveat = Die Garantie wird nach der Rate der Module beurteilt, die aber keinen Moduldefekt beweist.
answer-a-gain = { $rate } Zuwachs
answer-a-loss = { $rate } Verlust
answer-spoken-panels = Die Module allein: zwischen { $low } und { $high } pro Jahr.
answer-spoken-loss = Ergebnis: zwischen { $low } Verlust und { $high } Verlust pro Jahr.
answer-spoken-either = Ergebnis: zwischen { $low } Zuwachs und { $high } Verlust pro Jahr.
answer-spoken-gain = Ergebnis: zwischen { $low } Zuwachs und { $high } Zuwachs pro Jahr.
answer-80-about = Etwa { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } Jahre
answer-80-perhaps = Vielleicht { NUMBER($years, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } Jahre
answer-80-range = { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } bis { NUMBER($latest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } Jahre ab Messbeginn
answer-80-range-long = { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } bis über 100 Jahre ab Messbeginn
answer-80-range-open = Frühestens { NUMBER($soonest, minimumSignificantDigits: 2, maximumSignificantDigits: 2) } Jahre nach Messbeginn, vielleicht viel später
answer-years = { NUMBER($years, minimumFractionDigits: 1, maximumFractionDigits: 1) } Jahre
answer-days = { $days ->
        [one] { $days } Tag
       *[other] { $days } Tage
    }
verdict-normal =
    { $of ->
        [panels] Die Module altern normal.
       *[system] Normale Alterung.
    }
verdict-normal-but-fault = Normale Alterung, abgesehen von der Störung oben.
verdict-normal-but-watch = Normale Alterung, abgesehen von dem, was laut Hinweis oben zu prüfen ist.
verdict-near-limit =
    { $of ->
        [panels] Die Module verlieren etwa so viel, wie die Garantie zulässt.
       *[system] Etwa so viel, wie die Garantie zulässt.
    }
verdict-near-limit-advice = Das ist üblich und begründet keinen Garantieanspruch.
verdict-fault-apart = Die Störung oben ist davon unabhängig.
verdict-faster =
    { $of ->
        [panels] Die Module altern schneller, als die Garantie zulässt.
       *[system] Schneller, als die Garantie zulässt.
    }
verdict-too-early =
    { $of ->
        [panels] Es ist zu früh, um zu sagen, ob die Module die Garantiewerte einhalten.
       *[system] Es ist zu früh, um zu sagen, ob die Garantiewerte eingehalten werden.
    }
verdict-cannot-tell =
    { $of ->
        [panels] Diese Messreihe kann nicht zeigen, ob die Module die Garantiewerte einhalten.
       *[system] Diese Messreihe kann nicht zeigen, ob die Garantiewerte eingehalten werden.
    }
verdict-expired = Die Garantie ist aber abgelaufen.
verdict-rising = Die Alterung lässt sich nicht beurteilen.
verdict-chance = Die Wahrscheinlichkeit, dass der Verlust die laut Garantie zulässigen { $allowed } pro Jahr übersteigt, liegt bei etwa { $chance }.
verdict-chance-least = Die Wahrscheinlichkeit, dass der Verlust die laut Garantie zulässigen { $allowed } pro Jahr übersteigt, liegt unter 1 %.
verdict-chance-most = Die Wahrscheinlichkeit, dass der Verlust die laut Garantie zulässigen { $allowed } pro Jahr übersteigt, liegt über 99 %.
verdict-no-claim-yet = Noch ist aber nicht klar, ob die Leistung unter den garantierten Wert gefallen ist. Das ist Voraussetzung für einen Anspruch.
verdict-inspect = Die Leistung liegt sehr wahrscheinlich schon unter dem garantierten Wert. Bitten Sie Ihren Installateur, die Anlage zu prüfen.
verdict-wait =
    { $years ->
        [one] Etwa ein weiteres Jahr an Daten sollte
       *[other] Etwa { $years } weitere Jahre an Daten sollten
    } das klären, sofern die wahre Rate nicht sehr nahe an dieser Grenze liegt.
verdict-no-wait = Weitere Jahre solcher Daten würden das nicht so bald klären, aber ein Installateur kann die Module prüfen.
verdict-add-weather = Eine Wetterdatei würde schon jetzt helfen.
verdict-add-days = Tageswerte würden schon jetzt helfen.
verdict-add-either = Tageswerte oder eine Wetterdatei würden schon jetzt helfen.
trend-title = Ihre Anlage im Vergleich zur Leistungsgarantie
trend-unit = % des Anfangsertrags
trend-measured = Gemessener Trend
trend-warranty = Garantie
trend-periods = Die Rate im Zeitverlauf
trend-periods-differ = Diese Zeiträume unterscheiden sich stärker, als der Zufall erklärt.
trend-periods-alike = Diese Zeiträume zeigen keine eindeutige Änderung des Tempos.
trend-whole = Ganze Messreihe
system-band = 95-%-Band
system-step = Sprung
system-rate = Rate
system-rate-unit = % Verlust pro Jahr
trend-clear-days = Klare Tage
trend-readings = Messwerte
trend-about-clear-days = Ertrag an klaren Tagen; Jahreszeiten und etwaige Sprünge sind herausgerechnet. Jahreszeiten, die zu wechselhaft sind, um viel zu zählen, sind nicht gezeichnet.
trend-about-readings = Ertrag; Jahreszeiten und etwaige Sprünge sind herausgerechnet. Jahreszeiten, die zu wechselhaft sind, um viel zu zählen, sind nicht gezeichnet.
trend-about-panels = Die Garantie gilt nur für die Module. Vergleichen Sie also deren Linie damit.
trend-about-installed = Für die Jahre zwischen Installation und Messbeginn wird derselbe Verlust angenommen.
trend-about-fall = Der Block am Ende ist der seit dem { $since } verlorene Ertrag. Das ist keine Alterung.
trend-fault = Verlust durch die Störung
trend-fall = Jüngster Rückgang
system-span = { $first } bis { $last }
options-warranty = Eigene Garantie eingeben
options-warranty-about = Die Bedingungen der Leistungsgarantie stehen im Datenblatt Ihrer Module. Fehlt es, wählen Sie die damals üblichen.
options-terms = Bedingungen
options-terms-current = Heutige: 84,8 % nach 25 Jahren
options-terms-older = Ältere: 80 % nach 25 Jahren
options-terms-own = Eigene
options-installed = Installiert am
options-installed-hint = Wenn leer, der erste Tag der Messreihe mit Ertrag.
options-first-year-drop = Verlust im 1. Jahr
options-yearly-loss = Verlust je Folgejahr
options-term = Laufzeit
options-term-unit = Jahre
options-latitude = Breitengrad
options-latitude-unit = ° Nord
options-longitude = Längengrad
options-longitude-unit = ° Ost
options-kw = Anlagengröße
options-kw-hint = Die Nennleistung aller Module, also kWp.
options-area = Modulfläche
options-area-hint = Für den Anlagenwirkungsgrad.
history-title = Ertragsverlauf
history-about-totals = Jeder Balken ist die Summe eines Monats.
history-about-days = Jeder Punkt ist ein Tag. Klare Tage bilden den oberen Rand, Wolken oder Schnee ziehen die übrigen nach unten.
history-about-months = Der Messwert jedes Monats, über seine Tage gemittelt.
history-about-readings = Jeder Punkt ist ein Messwert, gemittelt über die Tage, die er abdeckt.
history-spikes = Ausreißer sind oben abgeschnitten.
history-total = Monatssumme
history-reading = Messwert
history-left-out = Ausgelassen
history-per-day = { $unit }/Tag
parts-title = Alterung, getrennt von den Jahreszeiten
parts-about = Der Ertrag schwankt mit den Jahreszeiten weit stärker, als er durch Alterung sinkt. Die Zerlegung zeigt die langsame Änderung.
parts-method = Zerlegung
parts-output = Ertrag
parts-observed = Beobachtet
parts-observed-about = Mittlerer Ertrag in jedem Monat.
parts-trend = Trend
parts-trend-about = Die Jahreszeiten sind herausgemittelt. Die Wellen sind meist Wetter.
parts-seasonal = Saisonal
parts-seasonal-about = Das Muster, das sich jedes Jahr wiederholt.
parts-residual = Rest
parts-residual-about = Was übrig bleibt: ungewöhnliches Wetter, Schnee und Ausfälle.
parts-factor = Faktor
parts-line = Ausgleichsgerade
parts-too-short = Dieser Teil braucht eine längere Messreihe.
steps-undo = Änderungen an Sprüngen zurücknehmen
steps-add-title = Bekannte Änderung hinzufügen
steps-add-about = Wenn Module hinzukamen, ausfielen oder repariert wurden, geben Sie den Tag an. Die Änderung wird dann gemessen und geht nicht in die Rate ein.
steps-day = Tag der Änderung
steps-add = Sprung hinzufügen
steps-day-missing = Wählen Sie zuerst einen Tag.
steps-step = { $change } ({ $low } bis { $high }). { $cause }
steps-step-exact = { $change }. { $cause }
steps-rose = Um den { $day } stieg der Ertrag um { $size }
steps-fell = Um den { $day } sank der Ertrag um { $size }
steps-cause-added = Diesen Sprung haben Sie hinzugefügt.
steps-cause-reshaped = Manche Jahreszeiten änderten sich stärker als andere, wie bei einem neuen Schatten.
steps-cause-rise = Möglicherweise wurden Module ergänzt oder repariert.
steps-cause-fall = Möglicherweise ist ein String, ein Modul oder ein Mikrowechselrichter ausgefallen.
steps-cause-huge = Eine so große Änderung kann von einem ganzen Wechselrichter kommen, oder vom Zähler oder seiner Einheit.
steps-about = Sprünge gehen nicht in die Rate ein.
steps-remove = Entfernen
steps-reject = Kein Sprung
quality-title = Welche Tage zählen
quality-none = Kein Tag wurde ausgelassen.
quality-counts = Ausgelassene Tage nach Grund
quality-spells = Ausgelassene Tage
quality-from = Von
quality-to = Bis
quality-days = Tage
quality-why = Grund
quality-undo = Rückgängig
quality-edit = Tage auslassen oder wieder aufnehmen
quality-edit-about = Lassen Sie Tage aus, von denen Sie wissen, dass sie nicht normal waren, etwa bei Dacharbeiten. Tage ohne Ertrag lassen sich nicht wieder aufnehmen.
quality-edit-wrong = Wählen Sie einen ersten Tag und einen letzten, der nicht davor liegt.
quality-leave-out = Auslassen
quality-restore = Aufnehmen
quality-list = Für die Rate ausgelassene Tage: { $days }
quality-lost = Ausfälle und schwache Phasen haben etwa { $energy } gekostet. Ein Tag ohne Messwert zählt nicht als Verlust.
quality-you-left-out = Von Ihnen ausgelassen: { $first } bis { $last }.
quality-you-restored = Von Ihnen wieder aufgenommen: { $first } bis { $last }.
reason-before-commissioning = Vor der Inbetriebnahme
reason-gap = Kein Messwert
reason-no-output = Kein Ertrag
reason-part-day = Einige Stunden fehlen
reason-catch-up = Nach einer Lücke: enthält vielleicht Ertrag früherer Tage
reason-spike = Mehr, als ein klarer Tag liefert
reason-impossible = Ein unmöglicher Wert
reason-repeated = Derselbe Wert, wiederholt
reason-low-spell = Schwache Phase: Schnee, Störung oder sehr trübes Wetter
reason-by-owner = Von Ihnen ausgelassen
calendar-title = Kalender
calendar-about = Kräftigere Farbe heißt mehr Ertrag. Ein kurzer grauer Strich ist ein ausgelassener Tag, eine Lücke hat keinen Messwert.
calendar-label = Ertrag je Tag. Die Werte stehen in der Tabelle des Ertragsverlaufs.
calendar-hint = Zeigen Sie auf einen Tag, um seinen Ertrag zu sehen.
calendar-day = { $day }: { $fact }
calendar-day-left-out = { $day }: { $value }. { $reason }
calendar-day-outside = { $day }: außerhalb der Messreihe
years-title = Jahr für Jahr
years-account = Wo die Energie geblieben ist
years-ageing = Alterung
years-outages = Ausfälle
years-steps = Sprünge
years-weather = Wetter und Schmutz
years-overlay = Die Jahre übereinandergelegt
years-overlay-about = Jede Linie ist ein Jahr. Sie unterscheiden sich vor allem durch das Wetter.
years-overlay-about-many = Jede Linie ist ein Jahr; grau sind alle außer dem ersten und dem letzten vollen Jahr. Sie unterscheiden sich vor allem durch das Wetter.
years-account-about = Im Vergleich zu einer neuen Anlage bei üblichem Wetter.
years-account-ageing = Insgesamt kostete die Alterung etwa { $energy }.
system-statistics = Statistik
system-indices = Leistungskennzahlen
system-samples = Beispiel testen
details-textbook-about = Ein Lehrbuchintervall behandelt jeden Monat als unabhängigen Beleg. Wetterlagen halten aber an, daher ist es zu schmal und dient nur dem Vergleich.
details-methods = Die Rate nach jeder Methode
details-methods-about = Punkte sind beste Schätzungen, Linien 95-%-Intervalle. Eine negative Rate ist ein Zuwachs.
details-lines = Ausgleichsgeraden
details-lines-about = Hier ist t die Nummer des Monats, die Rate ist −1200 a / b, und die Unsicherheit folgt Malvoni et al. 2020, Gl. 11. Diese Methoden nehmen die Messreihe, wie sie ist, samt Wetter und etwaigen Sprüngen.
details-line = Gerade a t + b
details-uncertainty = Unsicherheit
details-slope-error = Fehler von a
details-intercept-error = Fehler von b
details-rmse = RMSE
details-about = Über diese Auswertung
details-value = Wert
details-readings = Messwerte
details-months = Monate mit Wert
details-first-year = Ertrag des ersten Jahres, angepasst
details-method = Hauptmethode
details-error = Ihr Standardfehler
details-version = Sunfade-Version
details-headline = Hauptergebnis: { $method }
details-textbook = Lehrbuch: { $method }
details-daily = { $count }, täglich
details-monthly = { $count }, monatlich
details-irregular = { $count }, unregelmäßig
details-months-of = { $filled } von { $all }
details-per-year = { $percent } pro Jahr
indices-meaning = Der spezifische Ertrag ist die Energie geteilt durch die Nennleistung, der Referenzertrag die Einstrahlung in Stunden voller Sonne. Die Performance Ratio ist das Verhältnis der beiden. Der Kapazitätsfaktor ist die Energie als Anteil dessen, was die Nennleistung rund um die Uhr ergäbe.
indices-days = Tage
indices-energy = Energie, kWh
indices-final-yield = Spezifischer Ertrag, h/Tag
indices-reference-yield = Referenzertrag, h/Tag
indices-performance-ratio = Performance Ratio, %
indices-system-efficiency = Anlagenwirkungsgrad, %
indices-capacity-factor = Kapazitätsfaktor, %
indices-none = Die Kennzahlen brauchen Energiewerte, und diese Messreihe enthält Verhältniswerte.
indices-no-sunshine = Referenzertrag, Performance Ratio und Wirkungsgrad brauchen eine Wetterdatei.
indices-horizontal = Die Einstrahlung gilt für die Horizontale, nicht für die Modulebene. Bei geneigten Modulen fällt die Performance Ratio im Winter daher zu hoch aus.
indices-plane = Die Einstrahlung gilt für die Modulebene.
indices-by-month = Nach Monat
indices-year = Jahr
indices-month = Monat
indices-years = Kennzahlen nach Jahr
indices-months = Kennzahlen nach Monat
