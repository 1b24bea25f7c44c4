health-fault = Er is iets mis met uw installatie.
health-watch = Iets vraagt aandacht.
health-since = Sinds
health-loss = Verloren opbrengst
health-cost = Dit kost
health-per-month = { $energy } per maand
finding-chart = Grafiek tonen
worth = Ongeveer { $sum } waard, bij { $price } per kWh.
worth-example = Ongeveer { $sum } waard, bij een voorbeeldprijs van { $price } per kWh.
worth-partly-example = Ongeveer { $sum } waard, bij { $price } per kWh, wat deels op voorbeelden berust.
action = Volgende stap:
action-nothing = U hoeft niets te doen.
action-check = Controleer het dak en het display van de omvormer, en analyseer over een paar weken opnieuw.
action-alert = Zet de meldingen in de app van de omvormer aan, zodat de volgende uitval binnen een dag opvalt.
action-check-lasting = Zoek naar vuil of nieuwe schaduw, en in de app van de omvormer naar een uitgevallen paneel of string. Vindt u geen oorzaak, vraag het dan uw installateur.
action-wash = Laat de panelen reinigen, als dat minder kost dan het vuil.
action-trim = Zoek wat de schaduw geeft, en laat het snoeien.
action-call-installer = Bel uw installateur, en stuur deze pagina als afgedrukt rapport.
action-claim = Doe een beroep op de garantie, met deze pagina als afgedrukt rapport.
causes-title = Wat naast veroudering energie kost
cause-shade = Toenemende schaduw
cause-soiling = Vervuiling
cause-clipping = Vermogensbegrenzing
cause-curtailment = Afgeregeld vermogen
cause-panel-loss = Defecte panelen
cause-outage = Uitval
cause-snow = Sneeuw
cause-per-year = { $energy } per jaar
cause-share = { $percent } van de opbrengst
cause-range = Waarschijnlijk { $low } tot { $high }
cause-details = Details
cause-details-and-chart = Details en grafiek
cause-seen-since = Dit is voor het eerst te zien op { $since }, en kost { $percent } van de jaaropbrengst.
cause-seen-until = Dit is te zien van { $since } tot { $until }, en kost { $percent } van de jaaropbrengst.
compared-title = Per onderdeel
compared-count = Uw bestanden bevatten { $all } panelen, strings of omvormers. { $odd ->
        [0] Onderling vergeleken wijkt er geen af.
        [one] Onderling vergeleken wijkt er één af.
       *[other] Onderling vergeleken wijken er { $odd } af.
    }
compared-all = Alle { $all } onderdelen
compared-named = { $name }: { $text }
compared-ok = In orde
compared-watch = Aandacht
compared-fault = Storing
compared-name = Onderdeel
compared-status = Toestand
compared-output = Opbrengst, % van verwacht
compared-extra-rate = Extra verlies, % per jaar
hours-title = Van uur tot uur
hours-hour = Uur van de dag
hours-map = Elk uur van de meetreeks
hours-map-about = { $days ->
        [one] Elke kolom is één dag.
       *[other] Elke kolom is de beste van { $days } dagen.
    } Schaduw hapt uit een rand, en een begrenzing vlakt het midden af.
hours-clear = Een heldere dag, toen en nu
hours-clear-about = Eén seizoen, in het eerste en het laatste jaar. Ook nevel en hitte verschuiven een losse dag met een paar procent.
