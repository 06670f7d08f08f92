id: monitoring-plan-change
version: 1
title: Monitoring plan change
citation: Env-A 808.04(e) to (g)
summary: Ask to change an approved monitoring plan, with the old text beside the new.
group: Plans and approvals
include: [monitoring-plan, alternates]
modules: [monitoring-plan, alternates]

amend:
  tracks.review: { when: { cause: [request, ordered] }, done: [Approved, Not approved] }
  deadlines.agency-decision: { when: { cause: [request, ordered] } }
  forms.monitoring-plan: { title: Plan as proposed, help: It starts as the plan in force. Change only what is to change. }

facts:
  cause:
    label: Why
    type: choice
    default: request
    options:
      request: The facility asks for a change
      ordered: The department ordered a revision
      replacement: It documents a replaced component
  orderedBy:
    label: Day by which the department wants it
    type: date
    when: { cause: ordered }
    phrase: the department's date

deadlines:
  submit-revision:
    title: Ordered revision of the monitoring plan
    citation: Env-A 808.04(e)(3)
    when: { cause: ordered }
    due: orderedBy
    metBy: send-plan

tracks:
  # Env-A 808.04(e)(1): documenting a replacement needs no prior approval.
  replacement:
    title: Revision
    when: { cause: replacement }
    start: Being written
    done: In force
    steps:
      send-revision:
        title: Send the revision
        recorded: Revision sent to the department
        citation: Env-A 808.04(g)
        from: Being written
        to: In force
        sends: plan
        sets: { planEffective: $date }

forms:
  request:
    title: Request
    citation: Env-A 808.04(f)
    fields:
      description: { label: The proposed change, type: paragraph }
      reason: { label: Why it is needed, type: paragraph }

documents:
  plan:
    title: Change to the CEM monitoring plan
    citation: Env-A 808.04(e)
    template: plans/monitoring-plan-change
    signer: official
    needs: request
