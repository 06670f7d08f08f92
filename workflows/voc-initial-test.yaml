id: voc-initial-test
version: 1
title: Initial VOC test
citation: Env-A 804.12 and 804.15
summary: Determine the efficiency of an add-on VOC control system, by stack test or by mass balance.
group: VOC
include: [required-test, voc-test]
modules: duty

amend:
  deadlines.conduct-test:
    title: Initial VOC compliance test
    citation: Env-A 804.12(b)
    due: { latest: [{ days: 180, after: becameSubject }, { days: 60, after: controlStartup }] }
    metBy: [conduct-test, balance-done]
  deadlines.schedule-test: { metBy: [schedule-test, conduct-test, schedule-balance, balance-done], citation: Env-A 802.03(a) and 805.08(b) }
  tracks.test: { when: { massBalance: false } }

facts:
  massBalance:
    label: A mass balance takes the place of the stack test
    type: yes-no
    default: false
    help: "Only for a control device that recovers VOC, such as a carbon adsorber (Env-A 804.15)."
  becameSubject: { label: Day it became subject to Env-A 1200, type: date, required: true, section: When it is due, phrase: becoming subject }
  controlStartup: { label: Startup of the control device, type: date, phrase: the control device's startup }

tracks:
  balance:
    title: Mass balance
    when: massBalance
    start: Not scheduled
    done: Done
    steps:
      schedule-balance:
        title: Schedule the mass balance
        recorded: Mass balance scheduled
        citation: Env-A 805.06
        help: Tell the department 30 days ahead (Env-A 805.08(b)).
        from: Not scheduled
        to: Scheduled
        fields:
          balanceEnd: { label: Day on which the 24-hour period ends, type: date }
        opens: { process: solvent-recovery, with: { periodEnd: $balanceEnd, initial: "true" } }
      balance-done:
        title: Record the mass balance
        recorded: Mass balance done
        help: It is recorded here by itself when its own case records it.
        from: [Not scheduled, Scheduled]
        to: Done
        follows: { process: solvent-recovery, step: demonstrate }
        sets: { tested: $date }
