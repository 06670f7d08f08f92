id: component-replacement
version: 1
title: CEM component replacement
citation: Env-A 808.04(g) and 808.05(e) to (g), (j)
summary: Record a repair or change to a monitoring system, and recertify it where the rule asks for that.
group: Monitoring
caseTitle: "Replacement: {{ facts.component | default: 'CEM component' }}, {{ device.name }}"
modules: [calculations, monitor-facts, audit-failure, repeat-audit, replacement, duty]

facts:
  replaced: { label: Day of the replacement or change, type: date, required: true, phrase: the change }
  component: { label: What was replaced or changed, required: true, help: "For example: NOx analyzer." }
  analyzer: { label: A whole analyzer was replaced, type: yes-no, default: false }
  monitor: { label: Monitor, type: monitor, required: true, when: analyzer }
  system: { label: System, type: choice, default: gas, options: { gas: Gaseous, opacity: Opacity } }
  part75: { label: The system is subject to 40 CFR 75, type: yes-no, default: false }
  effects:
    label: Effects of the change
    type: choices
    section: Does it need recertification?
    default: [accuracy]
    help: Any of the first three calls for recertification (Env-A 808.05(f)).
    options:
      accuracy: "It could affect the system's ability to measure or record accurately, or to meet its specification"
      profile: It changes flue gas handling or unit operation in a way that could change the flow or concentration profile
      probe: It changes the location or orientation of the probe or sampling site
      none: None
  audit:
    label: Kind of 5-day audit
    type: choice
    default: cga
    when: { system: gas, part75: false, effects: [accuracy, profile, probe] }
    options: { cga: Cylinder gas audit, raa: Relative accuracy audit }
  replacedOrMoved:
    label: The opacity monitor was replaced as a whole, or moved
    type: yes-no
    default: false
    when: { system: opacity }
  planChanged:
    label: It changes something that the monitoring plan says
    section: Monitoring plan
    type: yes-no
    default: false
    help: A model, a serial number, a range or a location, for example.
  part75Due:
    label: Day by which 40 CFR 75.20(b) requires the recertification tests
    type: date
    required: true
    when: { part75: true, effects: [accuracy, profile, probe] }
    phrase: the Part 75 date
    help: It is counted in unit operating hours, so only you can tell.
  testStart: { label: First day of the RATA, type: date, later: true, required: true }
  audited: { label: Day of the audit, type: date, later: true, phrase: the audit }
  failed: { label: Day an audit failed, type: date, later: true }

deadlines:
  notify-agency:
    title: Notice of the replacement
    citation: Env-A 808.04(g)
    when: { effects: [accuracy, profile, probe] }
    due: { workingDays: 1, after: replaced }
    metBy: [send-notice, told-otherwise]
  plan-revision:
    title: Revision of the monitoring plan
    citation: Env-A 808.04(g)
    when: { planChanged: true, effects: [accuracy, profile, probe] }
    due: { days: 30, after: replaced }
    metBy: revision-sent
  audit:
    title: Audit after the change
    citation: Env-A 808.05(g)
    when: { part75: false, effects: [accuracy, profile, probe] }
    due: { days: 5, after: replaced }
    metBy: conduct-audit
  rata:
    title: RATA after the change
    citation: Env-A 808.05(g)(1)
    when: { system: gas, part75: false, effects: [accuracy, profile, probe] }
    due: { days: 90, after: replaced }
    metBy: conduct-test
  schedule-rata:
    title: Schedule the RATA and give notice
    citation: Env-A 808.05(h)
    due: { days: 30, before: { deadline: rata } }
    metBy: [schedule-test, conduct-test]
  zero-alignment:
    title: Zero alignment
    citation: Env-A 808.05(j)
    when: { system: opacity, replacedOrMoved: true }
    due: { days: 60, after: replaced }
    metBy: align-zero
  recertification:
    title: Part 75 recertification
    citation: Env-A 808.05(e) and 40 CFR 75.20(b)
    when: { part75: true, effects: [accuracy, profile, probe] }
    due: part75Due
    metBy: recertify
  test-report:
    title: Report of the opacity audit
    citation: Env-A 808.05(i)
    when: { system: opacity, part75: false, effects: [accuracy, profile, probe] }
    due: { days: 45, after: audited }
    metBy: send-report

cautions:
  alignment-notice:
    when: { system: opacity, replacedOrMoved: true }
    text: Tell the department the day of the zero alignment at least 2 weeks ahead (Env-A 808.07(c)(2)).
  part75-rata:
    when: { system: gas, part75: true, effects: [accuracy, profile, probe] }
    text: Where the recertification includes a RATA, open a RATA case for its 30-day notice and 45-day report (Env-A 808.05(h) and (i)).
  plan-lists-analyzers:
    when: { analyzer: true, planChanged: false }
    text: The monitoring plan lists each analyzer's serial number (Env-A 808.04(c)(1)b), so a new analyzer changes it. Say so in the facts, and its revision gets a date.
  prior-approval:
    when: { planChanged: true, effects: none }
    text: A change that needs no recertification may enter the monitoring plan only with the department's prior approval (Env-A 808.04(e)(2)).

tracks:
  record:
    title: Record
    when: { effects: none }
    start: Not recorded
    done: Recorded
    steps:
      record-change:
        { title: Close without recertification, recorded: Recorded as needing no recertification, from: Not recorded, to: Recorded, needs: change }
  notice:
    title: Notice
    when: { effects: [accuracy, profile, probe] }
    start: Not given
    done: Given
    steps:
      send-notice: { title: Send the notice, recorded: Notice of the replacement sent, from: Not given, to: Given, sends: notice }
      told-otherwise:
        title: Record a notice by telephone
        recorded: The department was told by telephone
        optional: true
        from: Not given
        to: Given
        fields:
          told: { label: Who was told }
  audit:
    title: 5-day audit
    when: { part75: false, effects: [accuracy, profile, probe] }
    start: Not done
    done: Done
    steps:
      conduct-audit:
        { title: Record the audit, recorded: Audit conducted, from: Not done, to: Done, needs: audit, sets: { audited: $date } }
  repeat:
    title: After a failure
    when: failed
    urgent: true
    start: Out of control
    done: Passed
    steps:
      correct:
        title: Record the corrective action
        recorded: Corrective action taken
        from: Out of control
        to: Corrected
        fields:
          cause: { label: What was found, type: paragraph, required: false }
          action: { label: What was done, type: paragraph, help: Both go into the quarterly emission report. }
      repeat-audit:
        title: Record the repeat audit
        recorded: Repeat audit passed
        citation: Env-A 808.01(g)
        help: First add the repeat as a further entry beside the one that failed. Only that ends the out-of-control period.
        from: Corrected
        to: Passed
  report:
    title: Report
    when: { system: opacity, part75: false, effects: [accuracy, profile, probe] }
    start: Not filed
    done: Filed
    steps:
      send-report: { title: File the audit report, recorded: Audit report filed, from: Not filed, to: Filed, after: conduct-audit, sends: report }
  rata:
    title: RATA
    when: { system: gas, part75: false, effects: [accuracy, profile, probe] }
    start: Not scheduled
    done: Conducted
    steps:
      schedule-test:
        title: Schedule the RATA
        recorded: RATA scheduled
        help: "Opens a RATA case with its notice, protocol, meeting and report."
        from: Not scheduled
        to: Scheduled
        asks: testStart
        fields:
          tester: { label: Testing contractor, type: contact, of: contractor, required: false }
        opens:
          process: rata
          with:
            testStart: $testStart
            contractor: $tester
            protocol.reasons: Recertification after a change to the monitoring system, under Env-A 808.05(g)(1).
      conduct-test:
        title: Record the RATA
        recorded: RATA conducted
        help: It is recorded here by itself when its own case records it.
        from: [Not scheduled, Scheduled]
        to: Conducted
        follows: { process: rata, step: conduct-test }
  part75:
    title: Part 75 recertification
    when: { part75: true, effects: [accuracy, profile, probe] }
    start: Not done
    done: Done
    steps:
      recertify:
        title: Record the recertification
        recorded: Recertified under 40 CFR 75.20(b)
        from: Not done
        to: Done
        fields:
          tests: { label: Tests performed and their results, type: paragraph }
          records: { label: Test records, type: files, required: false }
  alignment:
    title: Zero alignment
    when: { system: opacity, replacedOrMoved: true }
    start: Not done
    done: Done
    steps:
      align-zero: { title: Record the zero alignment, recorded: Zero alignment done, from: Not done, to: Done, needs: alignment }
  plan:
    title: Monitoring plan
    when: { planChanged: true, effects: [accuracy, profile, probe] }
    start: Not started
    done: Sent
    steps:
      start-revision:
        title: Start the plan revision
        recorded: Plan revision started
        from: Not started
        to: Being written
        opens:
          process: monitoring-plan-change
          with: { cause: replacement, request.description: $change.description, request.reason: $change.reason }
      revision-sent:
        title: Record that the revision was sent
        recorded: Plan revision sent
        help: It is recorded here by itself when its own case records it.
        from: [Not started, Being written]
        to: Sent
        follows: { process: monitoring-plan-change, step: send-revision }

forms:
  change:
    title: The change
    citation: Env-A 808.04(g)
    fields:
      description: { label: What was done, type: paragraph }
      reason: { label: Why it was needed, type: paragraph }
      removed: { label: "Removed: manufacturer, model and serial number", required: false, when: { analyzer: false } }
      installed: { label: "Installed: manufacturer, model and serial number", required: false, when: { analyzer: false } }
      noEffect: { label: Why it cannot affect the measurement, type: paragraph, when: { effects: none } }
      removedManufacturer:
        { section: Analyzer removed, label: Manufacturer, required: false, when: analyzer, default: "{{ facts.monitor.manufacturer }}" }
      removedModel: { label: Model, required: false, when: analyzer, default: "{{ facts.monitor.model }}" }
      removedSerial: { label: Serial number, required: false, when: analyzer, default: "{{ facts.monitor.serialNumber }}" }
      installedManufacturer: { section: Analyzer installed, label: New manufacturer, when: analyzer, default: "{{ facts.monitor.manufacturer }}" }
      installedModel: { label: New model, when: analyzer, default: "{{ facts.monitor.model }}" }
      installedSerial:
        label: New serial number
        when: analyzer
        help: The monitor's record takes it when you send the notice or start what follows.
  audit:
    title: 5-day audit
    citation: Env-A 808.05(g)
    when: { part75: false, effects: [accuracy, profile, probe] }
    fields:
      auditor: { label: Who performed it }
      cga: { label: Cylinder gas audit, type: calculation, of: cylinder-gas-audit, when: { system: gas, audit: cga } }
      raa: { label: Relative accuracy audit, type: calculation, of: relative-accuracy-audit, when: { system: gas, audit: raa } }
      calibrationError: { label: Calibration error, type: calculation, of: opacity-calibration-error, when: { system: opacity } }
      responseTime: { label: Response time, type: calculation, of: opacity-response-time, when: { system: opacity } }
      averaging: { label: Averaging period check, type: calculation, of: opacity-averaging, when: { system: opacity } }
      records: { label: Data sheets and certificates, type: files, required: false }
  alignment:
    title: Zero alignment
    citation: Env-A 808.05(j)
    when: { system: opacity, replacedOrMoved: true }
    fields:
      zeroAlignment: { label: Zero alignment, type: calculation, of: zero-alignment }

documents:
  notice:
    title: Notice of a CEM component replacement
    citation: Env-A 808.04(g)
    template: monitors/replacement-notice
    when: { effects: [accuracy, profile, probe] }
    needs: change
  report:
    title: Opacity monitor recertification report
    citation: Env-A 808.05(g)(2) and (i)
    template: monitors/replacement-report
    layout: report
    signer: official
    when: { system: opacity, part75: false, effects: [accuracy, profile, probe] }
    needs: [change, audit]
  record:
    title: Record of a CEM system change
    citation: Env-A 808.05(f)
    template: monitors/replacement-record
    needs: [change, audit]
