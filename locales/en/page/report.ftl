### The page: the printed report.

## The heading, and the methods of the other views

report-method-cost = The simple cost of a kWh is all that the system costs in its life, over all the energy that it makes. The discounted cost weighs each year by the discount rate. Ranges show the two ends of the interval of the rate of loss, and no other doubt. A figure marked “Example” is not the owner’s own.
report-method-fleet = Each system’s rate is measured with its faults and steps set aside, and the fleet’s rate is a robust mean of these. Its 95 % interval allows for the weather that the systems share, which more systems do not average away. Groups are compared by the model named under Statistics.
report-method-plan = These figures are simulated, not measured. The array, the converter, the load and the grid are followed hour by hour through a typical year, from the inputs listed under “Your plan”. Where the plan is “My system as it is”, the output is that of the record’s last year instead. Costs and paybacks are discounted to the present.
report-title-system = Ageing of a solar system, and its health
report-title-cost = What a solar system costs
report-title-fleet = Ageing of a fleet of solar systems
report-title-plan = A planned solar system
report-method = Method
report-systems = The systems
report-system = System
report-size = Size, kW
report-group = Group
report-loss = Loss, % a year
report-least = At least
report-most = At most
report-printed = Printed on { $day } by Sunfade { $version }

## One system

report-envelope = Clouds only ever take away, so the best days show the system and not the weather. The level of those days is followed through the record, and a straight loss is fitted to it together with the seasons and any lasting steps.
report-seasonal = Each reading is set against the same season of other years, and a straight loss is fitted together with the seasons and any lasting steps.
report-weather = The sunshine in the owner’s weather data is taken into account.
report-interval = The rate is the percent of initial output that is lost in a year. Its 95 % interval allows for weather, including whole years that are duller or brighter than usual.
report-limits = The readings are those of the whole system as its meter recorded them. A loss that leaves no pattern of its own, such as dirt that no rain removes, counts as ageing. A warranty claim usually needs a test of the panels themselves.
report-health = Health compares the last readings with what the system made before, and with its other parts where the files hold them. Each cause is found from its own pattern in the readings, and its energy is an estimate. Nobody has seen the roof: these findings say where to look.
report-panels = The panels’ own rate comes from the hours and days that those causes do not touch. The warranty is judged by it.
report-files = Files
report-file = File
report-read-as = Read as
report-inputs = Inputs
report-input = Input
report-value = Value
report-data = Data
report-as-of = Files saved on
report-left-out = Days left out of the rate
report-left-out-none = None
report-warranty = Loss that the warranty allows
report-steps-added = Steps that the owner added
report-steps-removed = Steps that the owner ruled out
report-days-left-out = Days that the owner left out
report-days-restored = Days that the owner restored
report-reading = Reading of the files
report-reading-corrected = Corrected by the owner
# The method's name, as the start of a paragraph.
report-method-name = { $method }.
report-simulated = Simulated sample: { $title }
report-measured = Measured sample: { $title }
report-terms = { $first } % in the first year, then { $later } % a year, for { $term ->
        [one] { $term } year
       *[other] { $term } years
    }
report-terms-typical = { report-terms } (typical terms)
