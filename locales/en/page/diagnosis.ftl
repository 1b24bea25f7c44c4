### The page: what My system finds wrong, why, and what to do.

## Whether anything is wrong now

health-fault = Something is wrong with your system.
health-watch = Something needs a look.
health-since = Since
health-loss = Output lost
health-cost = It costs
health-per-month = { $energy } a month
finding-chart = Show the chart

## What some energy is worth. $sum and $price are money, and $price blends energy used and energy exported.

worth = Worth about { $sum }, at { $price } a kWh.
worth-example = Worth about { $sum }, at an example price of { $price } a kWh.
worth-partly-example = Worth about { $sum }, at { $price } a kWh, which rests partly on examples.

## The next step. Each sentence follows the label.

action = Next step:
action-nothing = Nothing needs doing.
action-check = Check the roof and the inverter’s display, and analyse again in a few weeks.
action-alert = Turn on the alerts in your inverter’s app, so that the next outage is noticed within a day.
action-check-lasting = Look for dirt or new shade, and for a dead panel or string in the inverter’s app. If you find no reason, ask your installer.
action-wash = Have the panels washed, if that costs less than the dirt does.
action-trim = Look for what casts the shade, and have it trimmed.
action-call-installer = Call your installer, and send them this page as a printed report.
action-claim = Claim on the warranty, with this page as a printed report.

## Causes

causes-title = What takes energy besides ageing
cause-shade = Growing shade
cause-soiling = Dirt
cause-clipping = A power limit
cause-curtailment = Output held down
cause-panel-loss = Failed panels
cause-outage = Outages
cause-snow = Snow
cause-per-year = { $energy } a year
cause-share = { $percent } of output
cause-range = Likely { $low } to { $high }
cause-details = Details
cause-details-and-chart = Details and chart
cause-seen-since = It is first seen on { $since }, and takes { $percent } of a year’s output.
cause-seen-until = It is seen from { $since } to { $until }, and takes { $percent } of a year’s output.

## Each panel, string or inverter against the others

compared-title = Part by part
compared-count = { $odd ->
        [0] Your files hold { $all } panels, strings or inverters. Set against each other, none stands out.
        [one] Your files hold { $all } panels, strings or inverters. Set against each other, one stands out.
       *[other] Your files hold { $all } panels, strings or inverters. Set against each other, { $odd } stand out.
    }
compared-all = All { $all } parts
compared-named = { $name }: { $text }
compared-ok = Sound
compared-watch = Watch
compared-fault = Fault
compared-name = Part
compared-status = State
compared-output = Output, % of expected
compared-extra-rate = Extra loss, % a year

## Hours

hours-title = Hour by hour
hours-hour = Hour of the day
hours-map = Every hour of the record
hours-map-about = { $days ->
        [one] Each column is one day.
       *[other] Each column is the best of { $days } days.
    } Shade bites into an edge, and a limit flattens the middle.
hours-clear = A clear day, then and now
hours-clear-about = One season, in the first year and the last. Haze and heat also move a single day by a few percent.
