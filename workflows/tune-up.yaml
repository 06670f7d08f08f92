id: tune-up
version: 1
title: Tune-up
citation: Env-A 803.05 and 803.06
summary: Measure NOx, CO and O2 before and after the tune-up of a small boiler or an emergency generator.
group: NOx RACT
modules: [tune-up, duty]

facts:
  lastTuneUp: { label: Day of the last tune-up, type: date, phrase: the last tune-up }
  intervalMonths:
    label: Time between tune-ups
    type: whole-number
    unit: months
    least: 1
    most: 120
    default: 12
    help: Env-A 1300 or the permit sets it. Env-A 800 does not.
  tuned: { label: Day of the tune-up, type: date, later: true }

deadlines:
  tune-up:
    title: Tune-up with gas measurements
    citation: Env-A 803.06(a) and the permit
    due: { months: intervalMonths, after: lastTuneUp }
    metBy: tune-up

tracks:
  tune-up:
    title: Tune-up
    start: To be done
    done: Done
    steps:
      tune-up: { title: Record the tune-up, recorded: Tune-up done, from: To be done, to: Done, needs: [monitor, readings], sets: { tuned: $date } }

forms:
  monitor:
    title: Monitor
    citation: Env-A 803.06(b) to (e)
    carriesOver: true
    fields:
      kind:
        section: Concentration monitor
        label: Kind of monitor
        type: choice
        options:
          analyzer: An analyzer that meets Performance Specifications 2 to 4
          electrochemical: A portable extractive monitor with electrochemical sensors
          alternative: "Another portable monitor, approved under Env-A 809"
      approval: { label: Its approval, type: case, of: alternate-method, when: { kind: alternative } }
      identity: { label: "Manufacturer, model and serial number" }
      calibrated:
        label: Day of its last calibration
        type: date
        help: "If NOx, CO and O2 were calibrated on different days, give the earliest."
      calibrationMonths:
        { label: Calibration interval that its manufacturer recommends, type: whole-number, unit: months, least: 1, most: 120, required: false }
      calibrationRecord: { label: Calibration record, type: files }
  readings:
    title: Measurements
    citation: Env-A 803.06(a) and (f)
    fields:
      technician: { label: Who took the measurements }
      basis: { label: Basis of all measurements, type: choice, options: { dry: Dry, wet: Wet } }
      stable: { label: Operation was stable before each reading, type: yes-no }
      asInstructed: { label: The monitor was operated as its manufacturer specifies, type: yes-no }
      noxBefore: { section: Before the tune-up, label: NOx before, type: number, unit: ppm, least: 0 }
      coBefore: { label: CO before, type: number, unit: ppm, least: 0 }
      oxygenBefore: { label: O2 before, type: number, unit: "%", least: 0, most: 21 }
      noxAfter: { section: After the tune-up, label: NOx after, type: number, unit: ppm, least: 0 }
      coAfter: { label: CO after, type: number, unit: ppm, least: 0 }
      oxygenAfter: { label: O2 after, type: number, unit: "%", least: 0, most: 21 }
      adjustments: { section: Work done, label: Adjustments made, type: paragraph, required: false }

documents:
  record: { title: Tune-up record, citation: Env-A 803.06(g), template: ract/tune-up, needs: [monitor, readings] }
