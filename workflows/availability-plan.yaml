id: availability-plan
version: 1
title: Data availability plan
citation: Env-A 808.11(e)
summary: When a monitor misses 90% availability in a quarter, tell the department how it will be met, and carry that out.
group: Monitoring
device: required
modules: [monitoring-data, quarter-history]
caseTitle: "Data availability plan, {{ device.name }}, {{ facts.quarter }}"

facts:
  quarter: { label: Quarter of the failure, type: quarter, required: true, phrase: the end of the quarter of the failure }
  discovered: { label: Day it was discovered, type: date, required: true, phrase: the discovery }

deadlines:
  submit-plan:
    title: Plan to meet the availability requirement
    citation: Env-A 808.11(e)(1)
    due: { days: 30, after: discovered }
    metBy: send-plan
  implement-plan:
    title: Implement the availability plan
    citation: Env-A 808.11(e)(2)
    due: { days: 30, after: quarter }
    metBy: implement-plan

cautions:
  deviation:
    when: discovered
    text: The failure is also a permit deviation, which Env-A 911 has you report separately. Enter its date with Calendar › Add a date.

tracks:
  plan:
    title: Plan
    urgent: true
    start: Being written
    done: Sent
    steps:
      send-plan:
        title: Send the plan
        recorded: Plan sent
        from: [Being written, Revision requested]
        to: Sent
        sends: plan
      revision-requested:
        title: Record a request to revise the plan
        recorded: The department asked for a revised plan
        by: agency
        outcome: revision-requested
        optional: true
        from: Sent
        to: Revision requested
        fields:
          request: { label: What the department asked for, type: paragraph }
  implementation:
    title: Implementation
    start: Not yet
    done: Implemented
    steps:
      implement-plan:
        title: Record that the plan is implemented
        recorded: Plan implemented
        from: Not yet
        to: Implemented
        fields:
          done: { label: What was done, type: paragraph }

forms:
  plan:
    title: Plan
    citation: Env-A 808.11(e)(1)
    fields:
      causes: { label: Why the requirement was not met, type: paragraph, default: "{{ downtimeCauses | join: ' ' }}" }
      steps:
        label: Steps to meet it in future quarters
        type: table
        columns:
          step: { label: Step }
          who: { label: Who }
          by: { label: By, type: date }

documents:
  plan:
    title: Plan to meet the data availability requirement
    citation: Env-A 808.11(e)(1)
    template: monitoring/availability-plan
    needs: plan
