ranges_invalid = Geef hoogstens { $most ->
        [one] { $most } periode op, die niet vóór haar begin eindigt.
       *[other] { $most } perioden op, waarvan er geen vóór haar begin eindigt.
    }
stage_measuring_trend = De trend meten
too_many_step_edits = U kunt hoogstens { $most ->
        [one] { $most } sprong
       *[other] { $most } sprongen
    } toevoegen of verwijderen.
installed_after_record = De plaatsingsdatum, { $day }, ligt na de laatste meetwaarde, van { $last }.
unknown_sample = Er is geen voorbeeld met de naam “{ $id }”.
no_rate_constant = Er is geen verliestempo te geven: alle meetwaarden zijn gelijk, wat bij geen enkele echte installatie zo is.
no_rate_constant_output = Er is geen verliestempo te geven: alle bruikbare meetwaarden zijn gelijk, wat bij geen enkele echte installatie zo is.
no_rate_left_out_by_owner = Er is geen verliestempo te geven: daarvoor is minstens twee jaar aan gegevens nodig, en zonder de handmatig weggelaten dagen blijft er te weinig over.
no_rate_left_out_by_rules = Er is geen verliestempo te geven: daarvoor is minstens twee jaar aan gegevens nodig, en te veel van deze meetwaarden zijn onbetrouwbaar. Bekijk de weggelaten dagen.
no_rate_no_output = Er is geen verliestempo te geven: de meetreeks toont helemaal geen opbrengst.
no_rate_too_few_readings = Er is geen verliestempo te geven: er zijn te weinig meetwaarden om veroudering te onderscheiden van de seizoenen en eventuele sprongen.
no_rate_too_short = Er is nog geen verliestempo te geven: daarvoor is minstens twee jaar aan gegevens nodig.
no_rate_too_sparse = Er is nog geen verliestempo te geven: daarvoor is minstens twee jaar aan gegevens nodig, met opbrengst in de meeste maanden.
weather_disagrees = De heldere dagen en het weerbestand geven een verschillend verliestempo. Mogelijk is een instralingssensor verlopen.
weather_disagrees_interval_wider = De heldere dagen en het weerbestand geven een verschillend verliestempo, dus het interval is breder. Mogelijk is een instralingssensor verlopen.
weather_jump = De opbrengst per eenheid instraling verspringt rond { $day } met ongeveer { NUMBER($percent, maximumFractionDigits: 0) } %. Mogelijk wisselt het weerbestand daar van bron of sensor. De sprong telt niet als veroudering.
weather_far_from_system = Het weerbestand is voor { NUMBER($latitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { parallel_sign }, { NUMBER($longitude, minimumFractionDigits: 2, maximumFractionDigits: 2) }° { meridian_sign }, ver van de opgegeven locatie.
weather_unused_gaps = Het verliestempo gebruikt de instraling uit het weerbestand niet: er ontbreken te veel dagen.
weather_unused_no_narrower = Het verliestempo gebruikt de instraling uit het weerbestand niet: zonder is het interval smaller.
weather_unused_no_sunshine = Het weerbestand geeft geen instraling, en kan veroudering dus niet van sombere jaren onderscheiden.
weather_unused_short_overlap = Het verliestempo gebruikt het weerbestand niet: het beslaat minder dan twee jaar van deze meetreeks.
weather_unused_too_coarse = Het verliestempo gebruikt de instraling uit het weerbestand niet: die is per maand, en uw heldere dagen geven zonder die instraling een smaller interval. Weergegevens per dag zouden helpen.
weather_unused_too_few_readings = Het verliestempo gebruikt de instraling uit het weerbestand niet: er zijn te weinig bruikbare meetwaarden om ermee te vergelijken.
weather_unused_typical_year = Het weerbestand is een referentiejaar en bevat niet uw eigen dagen, dus het verliestempo gebruikt het niet.
added_step_near_another = De toegevoegde sprong op { $day } wordt niet gebruikt: die ligt binnen een maand van de toegevoegde sprong op { $other }.
added_step_near_end = De toegevoegde sprong op { $day } wordt niet gebruikt: aan beide kanten is een maand opbrengst nodig.
days_edited_by_owner = Sommige dagen zijn handmatig weggelaten of teruggezet, wat het verliestempo kan veranderen.
loss_unusually_fast = Panelen verouderen zelden zo snel. Zoek eerst naar toenemende schaduw, vuil of panelen die een voor een zijn uitgevallen.
many_days_left_out = { NUMBER($percent, maximumFractionDigits: 0) } % van de dagen is weggelaten.
rate_changed = Het verliestempo is tijdens de meetreeks veranderd, dus het hoofdresultaat is een gemiddelde. Bekijk het verliestempo door de tijd.
rate_corrected_for_clipping = De omvormer bereikt zijn limiet, in uren die goed zijn voor { NUMBER($percent, maximumFractionDigits: 0) } % van de energie van een heldere dag. Dat verbergt veroudering, dus het verliestempo is daarvoor naar boven bijgesteld.
recent_fall = Sinds ongeveer { $day } ligt de opbrengst ver onder de trend. Dat is te recent om een sprong te noemen, en het is geen veroudering: controleer de installatie op een storing of sneeuw.
step_removed_by_owner = Er is handmatig een sprong verwijderd. Was die echt, dan telt die nu als veroudering.
step_unclear = Het is niet duidelijk of de opbrengst rond { $day } plotseling veranderde, dus het verliestempo en het interval houden met beide rekening. Weet u het, voeg die sprong dan toe of verwijder die.
method_csd = Klassieke decompositie
method_csd_multiplicative = Klassiek, multiplicatief
method_envelope = Omhullende van heldere dagen
method_envelope_weather = Omhullende van heldere dagen, gecombineerd met instraling
method_holt_winters = Holt-Winters
method_lls = Kleinste kwadraten
method_per_sunshine = Opbrengst per instraling
method_seasonal = Seizoensmodel
method_seasonal_weather = Seizoensmodel, gecorrigeerd voor instraling
method_stl = STL
method_year_on_year = Jaar op jaar
sample_healthy = Een gezond dak
sample_healthy_description = Tien jaar dagopbrengsten, met 0,5 % verlies per jaar.
sample_fading = Een dak dat achteruitgaat
sample_fading_description = Zeven jaar dagopbrengsten, met 2 % verlies per jaar.
sample_monthly = Maandtotalen
sample_monthly_description = Zes jaar maandtotalen, met 0,8 % verlies per jaar.
sample_steps = Een dak met een verleden
sample_steps_description = Acht jaar met sneeuw, uitval, bijgeplaatste panelen en een uitgevallen string, met 0,7 % verlies per jaar.
sample_weather = Met een weerbestand
sample_weather_description = Vijf jaar opbrengst en instraling per dag, met 1,2 % verlies per jaar.
sample_malvoni = Een park van 1 MW in India
sample_malvoni_description = Vier jaar performance ratio’s, uit tabel 7 van Malvoni et al. 2020, Solar Energy.
