id: cems-certification
version: 1
title: CEM system certification
citation: Env-A 808.05
summary: Start up a new monitoring system, test it against its performance specifications, and file its report and first QA/QC plan.
group: Monitoring
caseTitle: "{% if values.system == 'opacity' %}Opacity monitor{% else %}CEM system{% endif %} certification, {{ device.name }}"
include: [pre-test, test-report, qa-plan, alternates]
modules: [pre-test, test-data, rata, calculations, qa-plan, alternates, monitor-facts, test-failure, duty]

# Only a gas system has a RATA, and so the protocol, meeting and report of Env-A 802.
omit: [deadlines.pre-test-notice, forms.reasons]
amend:
  facts.testStart: { required: false, help: Of the performance specification tests. }
  facts.contractor: { required: false }
  deadlines.pre-test-protocol: { when: { system: gas, repeat: false } }
  deadlines.pre-test-meeting: { when: { system: gas, repeat: false } }
  tracks.protocol: { when: { system: gas, repeat: false } }
  tracks.meeting: { when: { system: gas, repeat: false } }
  tracks.report: { title: RATA report, when: { system: gas } }
  forms.protocol: { when: { system: gas } }
  forms.report: { when: { system: gas } }
  documents.notice: { title: Notice of performance specification testing, citation: Env-A 808.05(h), template: monitors/certification-notice }
  documents.protocol: { when: { system: gas, repeat: false } }
  documents.report: { title: RATA report, when: { system: gas } }
  documents.qa-plan: { title: QA/QC plan, citation: Env-A 808.06(c)(1), needs: qa-plan }

facts:
  system: { label: System, type: choice, default: gas, section: The system, options: { gas: Gaseous, opacity: Opacity } }
  methods: { label: Reference methods, when: { system: gas }, help: "For example: EPA Methods 3A and 7E." }
  deviceStartup: { label: Start-up of the device, type: date, section: On a new device, phrase: the device's start-up }
  maxProduction:
    { label: Day it reached its maximum production rate, type: date, notBefore: deviceStartup, phrase: maximum production }
  installed: { label: Installation of the system, type: date, section: On an existing device, phrase: the installation }
  cemsStartup: { label: Start-up of the system, type: date, notBefore: installed, phrase: the system's start-up }
  afterFailure: { label: These tests repeat ones that failed, type: yes-no, default: false, section: After a failure }
  failed: { label: Day of tests that failed, type: date, later: true }

deadlines:
  operating:
    title: System installed and measuring
    citation: Env-A 808.05(c)(1)
    when: { afterFailure: false }
    due:
      firstKnown:
        - { days: 60, after: deviceStartup }
        - { days: 30, after: installed, citation: Env-A 808.05(d)(1) }
    metBy: start-measuring
  certify:
    title: Certification tests
    citation: Env-A 808.05(c)(2)
    due:
      firstKnown:
        - earliest: [{ days: 60, after: maxProduction }, { days: 180, after: deviceStartup }]
        - { days: 90, after: cemsStartup, citation: Env-A 808.05(d)(2) }
    metBy: conduct-test
  test-notice:
    title: Notice of performance specification testing
    citation: Env-A 808.05(h)
    due:
      earliest:
        - { days: 30, before: testStart }
        - { days: federalNoticeDays, before: testStart, citation: Env-A 802.03(a) and the federal requirement }
    metBy: send-notice
  schedule-test:
    title: Set the test date and give notice
    citation: Env-A 808.05(h)
    when: { testStart: false }
    due: { days: 30, before: { deadline: certify } }
    metBy: [schedule-test, conduct-test]
  test-report:
    title: Performance specification test report
    citation: Env-A 808.05(i)
    due:
      earliest:
        - { days: 45, after: { firstKnown: [testEnd, testStart] } }
        - { fact: federalReportDue, citation: Env-A 808.07(e) }
    metBy: send-results
  rata-report:
    title: RATA report
    citation: Env-A 802.11(a)
    when: { system: gas }
    due:
      earliest:
        - { days: 45, after: { firstKnown: [testEnd, testStart] } }
        - { fact: federalReportDue, citation: Env-A 808.07(e) }
    metBy: send-report
  file-qa-plan:
    title: QA/QC plan
    citation: Env-A 808.06(c)(1)
    due: { days: 45, after: { firstKnown: [testEnd, testStart] } }
    metBy: send-plan

cautions:
  not-certified:
    when: failed
    text: >-
      A test failed, so the system is not certified, and the date of Env-A 808.05(c)(2) or (d)(2) still holds. File this report;
      the repeat is another certification case, which opens by itself if Facility › Duties lists the system as not yet certified.
  both-dates:
    when: { deviceStartup: true, installed: true }
    text: The deadlines count from the device's start-up, as for a new device. On an existing device, leave that empty.
  no-dates:
    when: { deviceStartup: false, installed: false, cemsStartup: false }
    text: Give the start-up of a new device, or the installation on an existing one. The dates of Env-A 808.05(c) and (d) follow from it.
  no-startup:
    when: { deviceStartup: false, installed: true, cemsStartup: false }
    text: The system must be certified within 90 days of its start-up (Env-A 808.05(d)(2)). That date appears once the start-up is known.

tracks:
  notice:
    title: Notice
    start: Not sent
    done: Sent
    steps:
      schedule-test:
        title: Set the test date
        recorded: Tests scheduled
        when: { testStart: false }
        from: Not sent
        asks: [testStart, testEnd, contractor, methods]
        requires: [testStart, contractor, methods]
      send-notice: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, after: schedule-test, sends: notice }
  system:
    title: System
    when: { afterFailure: false }
    start: Being installed
    done: Measuring
    steps:
      start-measuring:
        title: Record that the system is measuring
        recorded: System installed and measuring
        from: Being installed
        to: Measuring
        sets: { cemsStartup: $date }
  results:
    title: Performance test report
    start: Being written
    done: Filed
    steps:
      send-results:
        { title: File the performance test report, recorded: Performance test report filed, from: Being written, to: Filed, after: conduct-test, sends: results }
  qa-plan:
    title: QA/QC plan
    start: Being written
    done: Filed
    steps:
      send-plan:
        title: File the QA/QC plan
        recorded: QA/QC plan filed
        from: Being written
        to: Filed
        sends: qa-plan
        sets: { planEffective: $date }

forms:
  tests:
    title: Performance tests
    citation: Env-A 808.05(b)
    help: Add an entry for each monitor. The runs of a gas system's RATA go under Test data.
    fields:
      testers: { label: Who performed the tests }
      span: { label: Span and high-level value, type: calculation, of: span-check, when: { system: gas }, required: false }
      drift: { label: 7-day calibration drift test, type: calculation, of: drift-test, when: { system: gas } }
      flowDrift: { label: Flow monitor drift, type: calculation, of: flow-drift, when: { system: gas }, required: false }
      responseTime: { label: Response time, type: calculation, of: response-time, when: { system: gas }, required: false }
      alternativeAccuracy:
        { label: Cylinder gas alternative to the RATA, type: calculation, of: alternative-accuracy, when: { system: gas }, required: false }
      design: { label: Design specifications, type: calculation, of: opacity-design, when: { system: opacity }, required: false }
      calibrationError: { label: Calibration error, type: calculation, of: opacity-calibration-error, when: { system: opacity } }
      opacityResponse: { label: Response time, type: calculation, of: opacity-response-time, when: { system: opacity } }
      averaging: { label: Averaging period check, type: calculation, of: opacity-averaging, when: { system: opacity } }
      testPeriod: { label: 168-hour operational test period, type: calculation, of: opacity-test-period, when: { system: opacity } }
      opacityDrift: { label: Zero and upscale drift, type: calculation, of: opacity-drift, when: { system: opacity } }
      zeroAlignment: { label: Zero alignment, type: calculation, of: zero-alignment, when: { system: opacity } }
      records: { label: "Schematic, certificates and data sheets", type: files, required: false }

documents:
  results:
    title: Performance specification test report
    citation: Env-A 808.05(i)
    template: monitors/certification-report
    layout: report
    signer: official
    needs: tests
