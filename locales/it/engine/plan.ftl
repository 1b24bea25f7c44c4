scenario_not_json = Uno scenario è un oggetto JSON di 1 MB al massimo.
scenario_invalid = Questo scenario non è valido. { $cause }
scenario_broken = Non è leggibile dal carattere { NUMBER($column, useGrouping: "false") } di questa riga. Cercare virgole, virgolette o parentesi mancanti o di troppo, una virgola decimale o un commento.
scenario_cut_short = Finisce prima che tutte le parentesi e le virgolette siano chiuse.
scenario_key_twice = La chiave { $key } compare due volte.
scenario_key_unknown = La chiave { $key } non esiste. In quel punto le chiavi sono { JOIN($known) }.
scenario_key_missing = Manca la chiave { $key }.
scenario_needs_number = { $key } deve essere un numero, senza virgolette.
scenario_needs_text = { $key } deve essere un testo, tra virgolette.
scenario_needs_list = { $key } deve essere un elenco, tra parentesi quadre.
scenario_needs_numbers = { $key } deve essere un elenco di { $count } numeri, tra parentesi quadre.
scenario_needs_section = { $key } deve essere un gruppo di chiavi, tra parentesi graffe.
scenario_needs_choice = { $key } deve essere uno di questi valori, tra virgolette: { JOIN($choices) }.
scenario_value_unfit = { $key } non può avere questo valore.
second_scenario = Un piano accetta un solo scenario, e c’è già { $first }.
second_plan_weather = Un piano accetta un solo file meteo, e c’è già { $first }.
second_load = Un piano accetta un solo file di carico, e c’è già { $first }.
scenario_file_not_open = Il file { $file } non è aperto. Aprirlo insieme allo scenario.

number_below_least = Inserire { $least } o più.
number_outside_range = Inserire un numero da { $least } a { $most }.
derating_and_losses = Indicare un fattore di riduzione o le singole perdite, non entrambi.
derating_not_percent = Inserire una percentuale, ad esempio 88.
degradation_range_impossible = L’intervallo deve contenere il tasso ed essere compreso tra -50 e 100.
load_file_and_appliances = Indicare un file di carico o gli apparecchi, non entrambi.
too_many_appliances = Elencare non più di { $most } { $most ->
        [one] apparecchio
       *[other] apparecchi
    }.
site_place_missing = Indicare dove si trova l’impianto.
site_sunshine_missing = Indicare dodici valori mensili, o un file meteo.

month_too_bright = { $month }: a questa latitudine il mese non può avere più di { NUMBER($most, minimumFractionDigits: 2, maximumFractionDigits: 2) } kWh/m² al giorno.
typical_year_lacks_month = { $month }: i dati di irraggiamento sul piano orizzontale sono troppo pochi. Serve un anno intero.
typical_year_too_bright = Il suo irraggiamento non è compatibile con la località. { $cause }
site_temperature_assumed = La temperatura dell’aria non è indicata, quindi si ipotizzano { $celsius } °C.
site_weather_elsewhere = { $file } si riferisce a { $latitude }° { parallel_sign }, { $longitude }° { meridian_sign }. Si usa la località del file.
site_weather_unplaced = { $file } non indica a quale località si riferisce. Controllare latitudine e longitudine.
site_weather_hours_filled = In { $file } { $hours ->
        [one] manca { $hours } ora, integrata
       *[other] mancano { $hours } ore, integrate
    } con la media del mese.
site_sunshine_at_night = { $file } ha irraggiamento di notte: la sua località o il suo orologio è errato, e quindi anche questo risultato.

load_empty = Il file è vuoto.
load_not_recognised = Non è né un file meteo né un carico: un carico richiede una riga per ogni ora.
load_undated_columns = Senza date, indicare un solo numero per riga, con il punto decimale.
load_undated_rows = Un carico senza date richiede una riga per ciascuna delle 8760 ore dell’anno, non { $rows }.
load_too_coarse = Un carico richiede una riga per ogni ora, o dati più fitti.
load_uneven_rows = Le sue righe coprono durate diverse. Esportare il carico con un unico intervallo.
load_column_unclear = Non è chiaro quale colonna sia il carico. Chiamarne una sola «Load (kW)» o «Load (kWh)».
load_is_production = Contiene produzione, non un carico né dati meteo. Aprirlo in «Impianto».
load_negative = Un carico non può essere negativo.
load_too_large = Il valore è troppo grande per un carico.
load_unit_missing = Indicare l’unità del carico nell’intestazione, come in «Load (kW)» o «Load (kWh)».
load_lacks_month = Un carico richiede un anno intero, ma al mese { $month } manca più della metà delle ore.
load_is_running_total = I suoi valori crescono sempre, come il totale di un contatore. Indicare il consumo di ogni singola ora.
load_unit_assumed = { $file } non indica l’unità per { $column }, quindi si ipotizzano i kW.
load_unit_assumed_no_header = { $file } non indica l’unità dei numeri, quindi si ipotizzano i kW.
load_hours_filled = In { $file } { $hours ->
        [one] manca { $hours } ora, integrata
       *[other] mancano { $hours } ore, integrate
    } con la media del mese.
load_idle_days = { $file } non mostra alcun consumo in { $days } { $days ->
        [one] giorno
       *[other] giorni
    }.
load_unnamed_column = i numeri

curtailed_by_converter = La potenza del convertitore taglia { NUMBER($percent, maximumFractionDigits: 0) } % della produzione del campo FV.
curtailed_by_converter_and_limit = La potenza del convertitore e il limite di immissione tagliano { NUMBER($percent, maximumFractionDigits: 0) } % della produzione del campo FV.
planned_gain = Il tasso di perdita è negativo, quindi in questo piano la produzione cresce ogni anno. I pannelli non migliorano con l’età: un aumento misurato dipende di solito dal meteo o dalla pulizia.
planned_rate_uncertain = Il tasso di perdita è molto incerto, e quindi lo sono anche gli anni più lontani. Basarsi sull’intervallo.

sweep_case_impossible = Il caso «{ $case }» è impossibile. { $cause }
sweep_takes_no_values = Il confronto delle strutture non accetta valori.
sweep_takes_no_second_values = Questo confronto varia una sola cosa.
sweep_too_many_cases = { $cases ->
        [one] Ne risulta { $cases } caso
       *[other] Ne risultano { $cases } casi
    }. Il massimo è { $most }.
cheapest_size_is_largest = La taglia più economica è la più grande tra quelle provate: una maggiore potrebbe esserlo ancora di più. Verificare che cosa consentono il tetto e la connessione alla rete.
stage_simulating_cases = Simulazione di { $cases } { $cases ->
        [one] caso
       *[other] casi
    }
case_derating = C{ $number }: { $percent } %, { $years } { $years ->
        [one] anno
       *[other] anni
    }
case_temperature = { NUMBER($celsius, minimumFractionDigits: 1, maximumFractionDigits: 1) } °C
case_albedo = Albedo { $albedo }
case_degradation = { NUMBER($percent, minimumFractionDigits: 2, maximumFractionDigits: 2) } % all’anno
case_size = Campo FV da { $array_kw } kW, convertitore da { $converter_kw } kW

expected_needs_energy = Lo storico contiene un rapporto, non energia, quindi non si può confrontare.
expected_needs_whole_month = Lo storico non ha alcun mese intero da confrontare.
expected_nothing = L’impianto del piano non produce nulla nei mesi registrati. Controllarne le potenze.
far_from_expected = È molto lontano dal valore atteso. Prima di cercare un guasto, controllare che località, campo FV e convertitore del piano siano quelli di questo impianto.

mounting_fixed = Fissa
mounting_horizontal_monthly = Asse orizzontale, mensile
mounting_horizontal_weekly = Asse orizzontale, settimanale
mounting_horizontal_daily = Asse orizzontale, giornaliera
mounting_horizontal_continuous = Asse orizzontale, a inseguimento
mounting_vertical_axis = Asse verticale, a inseguimento
mounting_two_axis = Due assi, a inseguimento

calendar_january = Gennaio
calendar_february = Febbraio
calendar_march = Marzo
calendar_april = Aprile
calendar_may = Maggio
calendar_june = Giugno
calendar_july = Luglio
calendar_august = Agosto
calendar_september = Settembre
calendar_october = Ottobre
calendar_november = Novembre
calendar_december = Dicembre

appliance_lights = Luci
appliance_fan = Ventilatore a soffitto
appliance_television = Televisore
appliance_refrigerator = Frigorifero
appliance_charger = Caricabatterie
