id: monitoring-plan
version: 1
title: CEM monitoring plan
citation: Env-A 808.04
summary: Describe a monitoring system for approval 90 days before it is installed, or enter a plan that is already approved.
group: Plans and approvals
include: [monitoring-plan, alternates]
modules: [monitoring-plan, alternates, duty]

amend:
  tracks.review: { when: { alreadyApproved: false } }

facts:
  alreadyApproved:
    label: The department has already approved this plan
    type: yes-no
    default: false
    help: Enter it as it stands, and later change requests will show old beside new.
  installation:
    label: Day the system will be installed
    type: date
    required: true
    when: { alreadyApproved: false }
    phrase: the installation

deadlines:
  submit-plan:
    title: CEM monitoring plan
    citation: Env-A 808.04(a)
    when: { alreadyApproved: false }
    due: { days: 90, before: installation }
    metBy: send-plan

tracks:
  entry:
    title: Approved plan
    when: alreadyApproved
    start: Being entered
    done: In force
    steps:
      enter-existing:
        title: Record it as the approved plan
        recorded: Entered as the approved plan
        help: Give the day on which the department approved it.
        from: Being entered
        to: In force
        needs: monitoring-plan
        sets: { planEffective: $date }

documents:
  plan:
    title: CEM monitoring plan
    citation: Env-A 808.04(a) and (c)
    template: plans/monitoring-plan
    layout: report
    signer: official
    when: { alreadyApproved: false }
    needs: monitoring-plan
