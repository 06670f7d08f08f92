id: alternate-method
version: 1
title: Alternate method request
citation: Env-A 809
summary: Ask for approval of another method or requirement than the one the rule specifies.
group: Plans and approvals
device: optional
caseTitle: "Alternate method: {{ facts.subject }}"

facts:
  subject: { label: The alternate in a few words, required: true, help: "For example: Method 320 in place of Method 7E." }
  federalStandard:
    label: It concerns compliance with a federal standard
    type: yes-no
    default: false
    help: Under 40 CFR 60, 61, 63 or 75 the request goes to EPA, which has no deadline here (Env-A 809.03).
  sent: { label: Day it was sent, type: date, later: true, phrase: "its sending (no receipt is recorded yet)" }
  agencyReceived: { label: Day the agency received it, type: date, later: true, phrase: its receipt }
  approved: { label: Day it was approved, type: date, later: true }

deadlines:
  agency-decision:
    title: Decision on the alternate
    citation: Env-A 809.02(a)
    party: agency
    when: { federalStandard: false }
    due: { days: 60, after: { firstKnown: [agencyReceived, sent] } }
    metBy: [approved, denied]
    reopenedBy: send-request

tracks:
  request:
    title: Request
    start: Being written
    done: [Approved, Denied]
    steps:
      send-request:
        title: Send the request
        recorded: Request sent
        from: [Being written, Incomplete, Denied]
        to: With the agency
        sends: request
        sets: { sent: $date }
        clears: agencyReceived
      approved:
        title: Record the approval
        recorded: The alternate was approved
        citation: Env-A 809.02(b)
        by: agency
        outcome: approved
        from: With the agency
        to: Approved
        sets: { approved: $date }
        fields:
          reference: { label: The agency's reference, required: false }
          conditions: { label: Conditions of the approval, type: paragraph, required: false }
      received:
        title: Record the day of receipt
        recorded: The agency received the request
        by: agency
        outcome: received
        optional: true
        from: With the agency
        sets: { agencyReceived: $date }
      incomplete:
        title: Record that it is incomplete
        recorded: The agency found the request incomplete
        help: The 60 days run only from a request that meets Env-A 809.01.
        by: agency
        outcome: incomplete
        from: With the agency
        to: Incomplete
        clears: [sent, agencyReceived]
        fields:
          missing: { label: What is missing, type: paragraph }
      denied:
        title: Record the denial
        recorded: The alternate was denied
        citation: Env-A 809.02(c)
        by: agency
        outcome: denied
        from: With the agency
        to: Denied
        fields:
          reasons: { label: The agency's reasons, type: paragraph }

forms:
  request:
    title: Request
    citation: Env-A 809.01
    fields:
      ownerName: { section: (a) Owner or operator, label: Name, default: "{{ facility.ownerName | default: facility.name }}" }
      ownerAddress: { label: Mailing address, type: paragraph, default: "{{ facility.ownerAddress | default: facility.address }}" }
      ownerTelephone: { label: Daytime telephone, default: "{{ contact.telephone | default: facility.telephone }}" }
      ownerEmail: { label: E-mail address, default: "{{ contact.email }}" }
      sourceName:
        section: (b) Source
        label: Name of the source
        default: "{{ facility.name }}{% if device %}, {{ device.name }}{% endif %}"
      sourceLocation: { label: Location, type: paragraph, default: "{{ facility.address }}" }
      specified: { section: (c) Specified method or requirement, label: The method or requirement that is specified }
      reason: { label: Why it cannot be used as directed, type: paragraph }
      alternate: { section: (d) Proposed alternate, label: Description of the proposed alternate, type: paragraph }
      addressed:
        section: (e) Compounds or equipment
        label: Compounds to be tested or controlled, or equipment addressed
        type: paragraph
      purpose: { section: (f) Technical demonstration, label: How the alternate achieves the same purpose, type: paragraph }
      accuracy: { label: Data showing results at least as precise and accurate, type: paragraph }
      attachments: { label: Supporting data, type: files, required: false }
      response:
        section: Response to the agency
        label: What has changed since the earlier request
        type: paragraph
        required: false
        help: Only for a request that is sent again.

documents:
  request:
    title: Request for approval of an alternate method
    citation: Env-A 809.01
    template: alternates/request
    needs: request
    toEpaWhen: federalStandard
