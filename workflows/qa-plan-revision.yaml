id: qa-plan-revision
version: 1
title: QA/QC plan revision
citation: Env-A 808.06(d) and (e)
summary: Revise the QA/QC plan between yearly reviews, or enter the plan that is already in use.
group: Plans and approvals
device: none
caseTitle: "{% if values.cause == 'existing' %}QA/QC plan in use{% else %}QA/QC plan revision{% endif %}"
include: [qa-plan, alternates]
modules: [qa-plan, alternates]

amend:
  forms.reasons: { when: { cause: [requested, own] } }
  documents.qa-plan: { when: { cause: [requested, own] }, citation: Env-A 808.06 }

facts:
  cause:
    label: Why
    type: choice
    default: requested
    options:
      requested: The department asked for a revision
      own: The facility revises the plan of its own accord
      existing: To enter the plan that is already in use
  requested: { label: Date of the department's request, type: date, required: true, when: { cause: requested }, phrase: the request }

deadlines:
  submit-revision:
    title: Revised QA/QC plan
    citation: Env-A 808.06(e)
    when: { cause: requested }
    due: { days: 45, after: requested }
    metBy: send-plan

tracks:
  revision:
    title: Plan
    start: Being written
    done: In force
    steps:
      send-plan:
        title: File the revised plan
        recorded: Revised QA/QC plan filed
        when: { cause: [requested, own] }
        from: Being written
        to: In force
        sends: qa-plan
        sets: { planEffective: $date }
      enter-existing:
        title: Record it as the plan in force
        recorded: Entered as the plan in force
        help: Give the day on which this version took effect.
        when: { cause: existing }
        from: Being written
        to: In force
        needs: qa-plan
        sets: { planEffective: $date }
      revision-requested:
        title: Record a further request to revise the plan
        recorded: The department asked for a revised plan
        citation: Env-A 808.06(d)
        by: agency
        outcome: revision-requested
        from: In force
        fields:
          request: { label: What the department asked for, type: paragraph }
        opens: { process: qa-plan-revision, with: { requested: $date, request.asked: $request } }

forms:
  request:
    title: The department's request
    citation: Env-A 808.06(d)
    when: { cause: requested }
    fields:
      asked: { label: What the department asked for, type: paragraph, required: false }
