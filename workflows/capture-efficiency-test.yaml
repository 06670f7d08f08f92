id: capture-efficiency-test
version: 1
title: Capture efficiency test
citation: Env-A 805
summary: Measure how much of a process's VOC reaches its control device, or document a permanent total enclosure.
group: VOC
include: alternates
modules: [calculations, alternates]

facts:
  testStart: { label: First day of testing, type: date, required: true, phrase: the test }
  testEnd: { label: Last day of testing, type: date, notBefore: testStart, phrase: the end of testing, help: Leave it empty for a one-day test. }
  contractor: { label: Testing contractor, type: contact, of: contractor }
  enclosure:
    label: Enclosure
    type: choice
    default: temporary
    help: A permanent total enclosure that meets Method 204 counts as 100% and needs only its documentation (Env-A 805.05(a)).
    options: { temporary: Temporary total enclosure, building: Building enclosure, permanent: Permanent total enclosure }
  procedure:
    label: Procedure
    type: choice
    default: gas
    when: { enclosure: [temporary, building] }
    options:
      gas: Gas/gas (Env-A 805.04(a) or (c))
      liquid: Liquid/gas (Env-A 805.04(b) or (d))
      dqo: Data quality objective (Env-A 805.05(c))
      lcl: Lower confidence limit (Env-A 805.05(d))
      alternate: An alternate approved under Env-A 809
  multipleLines:
    { label: Several lines are tested together, type: yes-no, default: false, help: Under section 4.0 of EPA's capture efficiency guidelines (Env-A 805.05(e)). }

deadlines:
  test-notice: { title: Notice of the capture efficiency test, citation: Env-A 805.08(b), due: { days: 30, before: testStart }, metBy: send-notice }
  test-report:
    title: Capture efficiency report
    citation: Env-A 805.08(c)
    due: { days: 60, after: { firstKnown: [testEnd, testStart] } }
    metBy: send-report

tracks:
  notice:
    title: Notice
    start: Not sent
    done: Sent
    steps:
      send-notice: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, sends: notice }
  test:
    title: Test
    start: Scheduled
    done: Conducted
    steps:
      conduct-test:
        { title: Record the test, recorded: Test conducted, from: Scheduled, to: Conducted, asks: [testStart, testEnd], day: [testEnd, testStart] }
  report:
    title: Report
    start: Being written
    done: Filed
    steps:
      send-report:
        { title: File the report, recorded: Report filed, from: [Being written, Revision requested], to: Filed, after: conduct-test, sends: report }
      revision-requested:
        title: Record a request to revise the report
        recorded: The department asked for a revised report
        by: agency
        outcome: revision-requested
        from: Filed
        to: Revision requested
        fields:
          request: { label: What the department asked for, type: paragraph }

forms:
  enclosure:
    title: Enclosure
    citation: Env-A 805.08(d) and (e)
    fields:
      description:
        section: Capture system and enclosure
        label: The capture system and the enclosure
        type: paragraph
        default: "{% for control in controls %}{{ control.name }}{% if control.captureSystem %}: {{ control.captureSystem }}{% endif %}. {% endfor %}"
      drawings: { label: Drawings, type: files, required: false }
      criteria: { section: Method 204 criteria, label: Method 204 criteria, type: calculation, of: total-enclosure }
      qualityAssurance:
        { section: Quality assurance, label: How the quality assurance criteria were met, type: paragraph, when: { enclosure: temporary } }
      fans: { label: All fans and blowers ran as in normal production, type: yes-no, when: { enclosure: building } }
      sameConditions:
        label: Evidence that the control system ran as in its stack test
        type: paragraph
        required: false
        when: { enclosure: permanent }
        help: Only where the enclosure was verified at another time than that test (Env-A 805.05(b)(2)).
  results:
    title: Results
    citation: Env-A 805.04
    fields:
      operation: { section: Operation, label: Operation of the process during the test, type: paragraph }
      methods: { label: Test methods, when: { enclosure: [temporary, building] }, help: "For example: Methods 204, 204B and 204D." }
      runs:
        { section: Capture efficiency, label: Capture efficiency of each run, type: calculation, of: capture-efficiency, when: { enclosure: [temporary, building] } }
      confidence:
        { label: Data quality objective and lower confidence limit, type: calculation, of: capture-confidence, when: { enclosure: [temporary, building], procedure: [dqo, lcl] } }
      points:
        section: Collection points
        label: Collection points
        type: table
        required: false
        help: A later change to the control system is measured against these (Env-A 805.09(b)).
        columns:
          point: { label: Collection point }
          distance: { label: Distance to its source, type: number, unit: in, least: 0 }
          velocity: { label: Average face velocity, type: number, unit: ft/min, least: 0 }
      records: { section: Records, label: Field data and calibrations, type: files, required: false }

documents:
  notice: { title: Notice of a capture efficiency test, citation: Env-A 805.08(b), template: capture/notice }
  report:
    title: Capture efficiency report
    citation: Env-A 805.08(c) to (e)
    template: capture/report
    layout: report
    signer: official
    needs: [enclosure, results]
