id: quarterly-audit
version: 1
title: Quarterly audit
citation: Env-A 808.07 to 808.10
summary: Audit a monitoring system in each calendar quarter, with notice before and a summary report after.
group: Monitoring
caseTitle: "Quarterly {% if values.system == 'opacity' %}opacity {% endif %}audit, {{ device.name }}, {{ facts.quarter }}"
include: alternates
modules: [calculations, monitor-facts, audit, audit-failure, alternates, duty]

facts:
  quarter: { label: Quarter, type: quarter, required: true }
  system: { label: System, type: choice, default: gas, options: { gas: Gaseous, opacity: Opacity } }
  audit:
    label: Audit
    type: choice
    default: cga
    help: A gas system needs a RATA in at least one of every four quarters.
    options:
      cga: Cylinder gas audit (CGA)
      raa: Relative accuracy audit (RAA)
      rata: Relative accuracy test audit (RATA)
      linearity: Part 75 linearity check
      approved: A procedure approved under Env-A 808.08(c)
      opacity: Opacity audit (Procedure 3)
  auditDate: { label: Day of the audit, type: date, phrase: the audit }
  previousAudit: { label: Day of the previous audit, type: date, phrase: the previous audit }
  lastRata: { label: Day of the last RATA, type: date, when: { system: gas } }
  flow:
    label: Flow audit
    type: choice
    default: none
    when: { system: gas }
    section: Also due this quarter
    help: Two quarters without a RATA need a flow RAA. The third may have the checks instead (Env-A 808.09(d) and (e)).
    options:
      none: None
      raa: 3-run flow RAA
      checks: "Leak check, probe inspection, calibration and flow-to-load test"
      meter: Fuel flow meter checks of 40 CFR 75 Appendix D
  thermocouple: { label: Yearly calibration of the stack thermocouple, type: yes-no, default: false, when: { system: gas } }
  zeroAlignment: { label: Yearly zero alignment, type: yes-no, default: false, when: { system: opacity } }
  federalFrequency:
    label: Audits follow the frequency of a federal rule
    type: yes-no
    default: false
    section: Federal frequency
    help: With its grace periods, for a source under 40 CFR 63, 75 or another federal rule (Env-A 808.07(f)).
  federalDue: { label: Day by which the federal rule wants this audit, type: date, when: federalFrequency, phrase: the federal due date }
  doneBefore: { label: Audited already, type: yes-no, default: false, section: Only the report remains, help: For an audit that is on record elsewhere. }
  trackedFrom: { label: Tracked here from, type: date, later: true, phrase: the start of tracking here }
  audited: { label: Day the audit was completed, type: date, later: true }
  failed: { label: Day an audit failed, type: date, later: true }

deadlines:
  conduct-audit:
    title: Quarterly audit
    citation: Env-A 808.07(a)
    when: { doneBefore: false }
    due:
      firstKnown:
        - { fact: federalDue, when: federalFrequency, citation: Env-A 808.07(f) }
        - earliest: [quarter, { months: 4, after: previousAudit, when: { federalFrequency: false } }]
    metBy: [conduct-audit, rata-conducted]
  audit-notice:
    title: Notice of the audit
    citation: Env-A 808.07(c)(2)
    when: { doneBefore: false }
    due:
      firstKnown:
        - { days: 30, before: auditDate, when: { audit: rata }, citation: Env-A 808.07(c)(1) }
        - { weeks: 2, before: auditDate }
    metBy: [send-notice, rata-notice-sent]
  schedule-audit:
    title: Set the audit's date and give notice
    citation: Env-A 808.07(c)
    when: { auditDate: false, doneBefore: false }
    due:
      firstKnown:
        - { days: 30, before: { deadline: conduct-audit }, when: { audit: rata } }
        - { weeks: 2, before: { deadline: conduct-audit } }
      notBefore: trackedFrom
    metBy: [schedule-audit, schedule-rata, use-rata, conduct-audit, rata-conducted]
  audit-report:
    title: Audit summary report
    citation: Env-A 808.07(b)
    due: { days: 30, after: quarter }
    metBy: send-report

cautions:
  part75-rata:
    when: { audit: linearity }
    text: >-
      Under 40 CFR 75 Appendix B, a RATA is due every two QA operating quarters unless the last one earned annual
      frequency. The calendar knows that only of a RATA whose runs are entered here. Otherwise, choose the RATA if it is due.
  procedure:
    when: { audit: approved }
    text: An audit procedure outside 40 CFR 60 and 75 needs the department's approval first (Env-A 808.08(c)). Request it, or cite the approval, from this case.

tracks:
  audit:
    title: Audit
    when: { doneBefore: false, audit: [cga, raa, linearity, approved, opacity] }
    start: To be done
    done: Conducted
    steps:
      schedule-audit:
        title: Set the audit's date
        recorded: Audit scheduled
        when: { auditDate: false }
        from: To be done
        asks: auditDate
        requires: auditDate
      conduct-audit:
        title: Record the audit
        recorded: Audit conducted
        from: To be done
        to: Conducted
        needs: results
        asks: auditDate
        requires: auditDate
        day: auditDate
        sets: { audited: $date }
  notice:
    title: Notice
    when: { doneBefore: false, audit: [cga, raa, linearity, approved, opacity] }
    start: Not sent
    done: Sent
    steps:
      send-notice: { title: Send the notice, recorded: Audit notice sent, from: Not sent, to: Sent, after: schedule-audit, sends: notice }
  rata:
    title: RATA
    when: { doneBefore: false, audit: rata }
    start: Not scheduled
    done: Conducted
    steps:
      schedule-rata:
        title: Schedule the RATA
        recorded: RATA scheduled
        help: "Opens a RATA case with its 30-day notice and protocol, its meeting and its 45-day report."
        from: Not scheduled
        to: Scheduled
        asks: auditDate
        requires: auditDate
        fields:
          tester: { label: Testing contractor, type: contact, of: contractor, required: false }
        opens:
          process: rata
          with:
            testStart: $auditDate
            contractor: $tester
            protocol.reasons: The RATA that Env-A 808.08 and 808.09(a) require at least once in four calendar quarters.
      use-rata:
        title: Use another case's RATA
        recorded: Another case's RATA taken as this audit
        help: "For example the one after a replaced analyzer. Its date, its notice and its test then count here too."
        optional: true
        from: Not scheduled
        to: Scheduled
        fields:
          rata: { label: RATA, type: case, of: rata }
      rata-conducted:
        title: Record the RATA
        recorded: RATA conducted
        help: It is recorded here by itself when its own case records it.
        from: [Not scheduled, Scheduled]
        to: Conducted
        follows: { process: rata, step: conduct-test }
        sets: { audited: $date }
      repeat-rata:
        title: Repeat a failed RATA
        recorded: Repeat RATA scheduled
        citation: Env-A 808.01(g)(1)c
        optional: true
        from: Conducted
        fields:
          repeatStart: { label: First day of the repeat, type: date }
        opens: { process: rata, with: { testStart: $repeatStart, protocol.reasons: Repeat of a failed RATA after corrective action. } }
  rata-notice:
    title: Notice of the RATA
    when: { doneBefore: false, audit: rata }
    start: Not sent
    done: Sent
    steps:
      rata-notice-sent:
        title: Record the RATA's notice
        recorded: RATA notice sent
        help: It is recorded here by itself when the RATA's case sends it.
        from: Not sent
        to: Sent
        follows: { process: rata, step: send-notice }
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
        help: First add the repeat as a further entry under Results. Both audits are reported.
        from: Corrected
        to: Passed
  report:
    title: Report
    start: Being written
    done: Filed
    steps:
      send-report:
        title: File the summary report
        recorded: Audit summary report filed
        from: Being written
        to: Filed
        after: [conduct-audit, rata-conducted]
        sends: report
      not-required:
        title: Record that no audit is due
        recorded: No audit was due in this quarter
        optional: true
        ends: true
        when: { audited: false }
        from: Being written
        fields:
          ground:
            label: Why
            type: choice
            options:
              idle: The device did not run in the quarter (Procedure 1 section 5.1)
              hours: The device ran under 168 hours (Procedure 3 for opacity; Part 75)
              federal: The federal frequency asks for none (Env-A 808.07(f))

forms:
  results:
    title: Results
    citation: Env-A 808.08 to 808.10
    help: "Add an entry for each monitor, and another for a repeat after a failure."
    fields:
      auditor: { label: Who performed the audit }
      cga: { label: Cylinder gas audit, type: calculation, of: cylinder-gas-audit, when: { audit: cga } }
      raa: { label: Relative accuracy audit, type: calculation, of: relative-accuracy-audit, when: { audit: raa } }
      linearity: { label: Linearity check, type: calculation, of: linearity, when: { audit: linearity } }
      rataLinearity:
        label: Linearity check of the Part 75 monitors
        type: calculation
        of: linearity
        required: false
        when: { audit: rata }
        help: Under 40 CFR 75 Appendix B it is due in the quarter of a RATA too.
      otherCga:
        { label: Cylinder gas audit of the other monitors, type: calculation, of: cylinder-gas-audit, required: false, when: { audit: [raa, rata, linearity, approved] } }
      approvedResults: { label: Results of the approved procedure, type: paragraph, when: { audit: approved } }
      opacity: { label: Opacity audit, type: calculation, of: opacity-audit, when: { audit: opacity } }
      alignment: { label: Zero alignment, type: calculation, of: zero-alignment, when: { audit: opacity, zeroAlignment: true } }
      flowAudit: { section: Flow measurement, label: 3-run flow RAA, type: calculation, of: flow-audit, when: { flow: raa } }
      pitotLeakCheck: { label: The leak check after the traverses passed, type: yes-no, when: { flow: raa } }
      lineLeakCheck: { label: "Leak check of the sensing lines, high and low side", type: paragraph, when: { flow: checks } }
      probe: { label: Probe inspection and cleaning, type: paragraph, when: { flow: checks } }
      transducer: { label: Calibration of the differential pressure transmitter, type: paragraph, when: { flow: checks } }
      flowToLoad: { label: Flow-to-load ratio or gross heat rate evaluation, type: paragraph, when: { flow: checks } }
      meter: { label: Fuel flow meter checks and their results, type: paragraph, when: { flow: meter } }
      thermocoupleCalibrated: { label: Day the thermocouple was calibrated, type: date, when: thermocouple }
      remarks: { section: Remarks and records, label: Remarks, type: paragraph, required: false }
      records: { label: Certificates and data sheets, type: files, required: false }

documents:
  notice:
    title: Notice of a quarterly audit
    citation: Env-A 808.07(c)(2)
    template: monitors/audit-notice
    when: { doneBefore: false, audit: [cga, raa, linearity, approved, opacity] }
  report:
    title: Quarterly audit summary report
    citation: Env-A 808.07(b)
    template: monitors/audit-report
    layout: report
    signer: official
    needs: results
