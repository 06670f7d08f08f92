id: control-system-change
version: 1
title: Control system change
citation: Env-A 805.08(f) and 805.09
summary: Tell the department of a change to capture or control equipment, and find out whether it calls for a new capture test.
group: VOC
modules: [calculations, retest-trigger]

facts:
  changed: { label: Day of the change, type: date, required: true, phrase: the change }
  physical: { label: It is a physical change to the control system, type: yes-no, default: true, help: Face velocities must then be measured at every collection point. }
  significant:
    label: The department found that it has a significant impact on air quality
    type: yes-no
    default: false
    help: That alone calls for a new capture test (Env-A 805.09(b)(3)).
  noticeBy:
    label: Day by which you will give notice
    type: date
    phrase: the day you set
    help: Env-A 805.08(f) sets no time limit. Give the permit's, or your own, to have it in the calendar.
  triggered: { label: Day a retest trigger was found, type: date, later: true }
  testStart: { label: First day of the new test, type: date, required: true, later: true }

deadlines:
  notify-agency: { title: Notice of the change, citation: Env-A 805.08(f), due: noticeBy, metBy: send-notice }

tracks:
  measurement:
    title: Face velocities
    when: physical
    start: Not measured
    done: Measured
    steps:
      measure:
        { title: Record the measurements, recorded: Face velocities measured, citation: Env-A 805.09(a), from: Not measured, to: Measured, needs: measurements }
  notice:
    title: Notice
    start: Not sent
    done: Sent
    steps:
      send-notice: { title: Send the notice, recorded: Notice of the change sent, from: Not sent, to: Sent, sends: notice }
  retest:
    title: New capture test
    when: [triggered, significant]
    start: Not scheduled
    done: Conducted
    steps:
      schedule-test:
        title: Schedule the capture test
        recorded: Capture test scheduled
        citation: Env-A 805.09(b)
        from: Not scheduled
        to: Scheduled
        asks: testStart
        opens: { process: capture-efficiency-test, with: { testStart: $testStart } }
      conduct-test:
        title: Record the capture test
        recorded: Capture test conducted
        help: It is recorded here by itself when its own case records it.
        from: [Not scheduled, Scheduled]
        to: Conducted
        follows: { process: capture-efficiency-test, step: conduct-test }

forms:
  change:
    title: The change
    citation: Env-A 805.08(f)
    help: Less air at a collection point whose source is not in use needs no notice.
    fields:
      equipment: { label: Equipment changed, default: "{{ controls | map: 'name' | join: ', ' }}" }
      description: { label: "What was changed, and why", type: paragraph }
      emissions: { label: Effect on the kinds and amounts of pollutants emitted, type: paragraph }
      drawings: { label: Drawings, type: files, required: false }
  measurements:
    title: Collection points
    citation: Env-A 805.09
    when: physical
    fields:
      triggers: { label: Distances and face velocities before and after, type: calculation, of: capture-change }

documents:
  notice: { title: Notice of a change to capture or control equipment, citation: Env-A 805.08(f), template: capture/change, needs: change }
