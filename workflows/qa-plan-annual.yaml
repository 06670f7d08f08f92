id: qa-plan-annual
version: 1
title: Annual QA/QC plan review
citation: Env-A 808.06(c)
summary: Review the QA/QC plan, and by April 15 file the revised plan or certify that it has not changed.
group: Plans and approvals
device: none
caseTitle: "Annual QA/QC plan review, {{ facts.year }}"
include: [qa-plan, alternates]
modules: [qa-plan, alternates, duty]

amend:
  forms.qa-plan: { when: { outcome: revised } }
  forms.reasons: { when: { outcome: revised } }
  documents.qa-plan: { when: { outcome: revised } }
  tracks.alternates: { when: { outcome: revised } }

facts:
  year: { label: Year in which it is due, type: year, required: true }
  outcome:
    label: Outcome of the review
    type: choice
    required: true
    later: true
    options: { unchanged: The plan stays as it is, revised: The plan is revised }

deadlines:
  submit-or-certify:
    title: Revised QA/QC plan or no-change certification
    citation: Env-A 808.06(c)(5)
    due: { day: 04-15, of: year }
    metBy: [send-plan, send-certification]

tracks:
  review:
    title: Review
    start: Not reviewed
    done: Filed
    steps:
      review:
        title: Record the yearly review
        recorded: Plan and its data reviewed
        citation: Env-A 808.06(c)(2)
        from: Not reviewed
        to: Reviewed
        asks: outcome
        fields:
          reviewers: { label: Who reviewed it }
          findings: { label: "What the plan and its data showed: drift, audits, downtime, maintenance", type: paragraph }
      send-certification:
        title: File the no-change certification
        recorded: No-change certification filed
        citation: Env-A 808.06(c)(5)b
        when: { outcome: unchanged }
        from: Reviewed
        to: Filed
        sends: certification
      send-plan:
        title: File the revised plan
        recorded: Revised QA/QC plan filed
        citation: Env-A 808.06(c)(5)a
        when: { outcome: revised }
        from: Reviewed
        to: Filed
        sends: qa-plan
        sets: { planEffective: $date }
      revision-requested:
        title: Record a request to revise the plan
        recorded: The department asked for a revised plan
        citation: Env-A 808.06(d)
        by: agency
        outcome: revision-requested
        from: Filed
        fields:
          request: { label: What the department asked for, type: paragraph }
        opens: { process: qa-plan-revision, with: { requested: $date, request.asked: $request } }

documents:
  certification:
    title: QA/QC plan no-change certification
    citation: Env-A 808.06(c)(5)b
    template: plans/no-change
    signer: official
    when: { outcome: unchanged }
    statement: >-
      I am authorized to make this submission for the facility. I certify that no changes have been made to the QA/QC
      plan, and that the owner or operator will continue to implement the existing plan.
