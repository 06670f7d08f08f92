using Microsoft.Playwright;

namespace RegWorkflow.Web.Tests.Testing;

/// <summary>What a manager does in every test, whichever kind it is.</summary>
internal static class Manager
{
    private static readonly string[] ProtocolGaps =
    [
        "Test locations and sampling points",
        "Data to be collected",
        "Stack test data to be collected",
        "Calibration methods",
        "Pre-test and equipment preparation procedures",
        "Equipment set-up, sample collection and recovery, and on-site analysis",
        "Quality assurance procedures, with any blanks and audit samples",
        "Standard operating procedures, or a reference to those on file",
        "Chain-of-custody procedures",
        "Safety and emergency response procedures",
    ];

    extension(Visitor manager)
    {
        /// <summary>From an empty data folder to a boiler with a limit and a monitor, and the people to name in letters.</summary>
        public async Task DescribePlantAsync()
        {
            await manager.GoToAsync("/");
            await manager.SubmitAsync(
                "Create the account",
                ("Name", "Example Manager"),
                ("E-mail", "manager@example.com"),
                ("Password", TestServer.Password),
                ("Password again", TestServer.Password)
            );
            await manager.ClickAsync("Describe my facility");
            await manager.SubmitAsync(
                "Go on to the devices",
                ("Facility name", "Example Boiler House"),
                ("Address", "1 Example Street\nExampleton, NH 03000"),
                ("Owner or operator", "Example Steam Company"),
                ("Telephone", "603-555-0100"),
                ("Permit number", "SP-EXAMPLE")
            );
            await manager.ClickAsync("Add device");
            await manager.SubmitAsync(
                "Save",
                ("Name", "Boiler A"),
                ("Rated capacity", "120"),
                ("Unit of capacity", "MMBtu/hr")
            );
            await manager.ClickAsync("Add limit");
            await manager.ChooseAsync("Pollutant", "NOx");
            await manager.ChooseAsync("Unit", "ppm");
            await manager.SubmitAsync("Save", ("Limit", "60"), ("Corrected to", "3"));
            await manager.ClickAsync("Add monitor");
            await manager.ChooseAsync("Measures", "NOx");
            await manager.SubmitAsync("Save", ("Span", "200"));
            await manager.GoToAsync("/facility/contacts");
            await manager.ClickAsync("Add contractor");
            await manager.SubmitAsync(
                "Save",
                ("Name", "Example Tester"),
                ("Organization", "Example Testing"),
                ("Telephone", "603-555-0101"),
                ("E-mail", "tester@example.com")
            );
        }

        /// <summary>Fills a form or dialog, presses its button, and waits until the button is gone.</summary>
        public async Task SubmitAsync(string button, params (string Label, string Text)[] values)
        {
            var pressed = manager.Page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true });
            await pressed.WaitForAsync();
            await manager.TypeAsync(values);
            await pressed.ClickAsync();
            await pressed.WaitForAsync(new() { State = WaitForSelectorState.Detached });
        }

        public async Task TypeAsync(params (string Label, string Text)[] values)
        {
            foreach (var (label, text) in values)
            {
                await manager.FillAsync(label, text);
            }
        }

        public async Task OpenTabAsync(string title)
        {
            await manager
                .Page.Locator(".tabs")
                .GetByRole(AriaRole.Link, new() { Name = title, Exact = true })
                .ClickAsync();
            await manager.Page.Locator($".tabs [aria-current]:text-is('{title}')").WaitForAsync();
        }

        public Task PasteAsync(string label, string cells) =>
            manager
                .Input(label)
                .EvaluateAsync(
                    """
                    (input, text) => {
                      const clipboardData = new DataTransfer();
                      clipboardData.setData("text/plain", text);
                      input.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
                    }
                    """,
                    cells
                );

        /// <summary>Signs the document under review or, with a password, certifies it.</summary>
        /// <returns>The words of its PDF.</returns>
        public async Task<string> SignAsync(string name, string? password = null)
        {
            await manager.SeesAsync("This is the exact PDF");
            var words = await manager.ReadPdfAsync(".pdf", name);
            await (
                password is null
                    ? manager.SubmitAsync("Sign")
                    : manager.SubmitAsync("Certify", ("Your password", password))
            );
            return words;
        }

        public async Task MailAsync()
        {
            await manager.ClickAsync("Record another delivery");
            await manager.SubmitAsync("Record");
        }

        /// <summary>Completes and sends the protocol, and records the meeting.</summary>
        /// <returns>The words of the protocol.</returns>
        public async Task<string> AgreeOnProtocolAsync(string name)
        {
            await manager.OpenTabAsync("Pre-test protocol");
            await manager.TypeAsync([
                .. ProtocolGaps.Select(label => (label, $"Example text on: {label.ToLowerInvariant()}.")),
            ]);
            await manager.SeesAsync("Saved as you type. Complete.");
            await manager.ClickAsync("Send the pre-test protocol");
            var protocol = await manager.SignAsync(name);
            await manager.MailAsync();
            await manager.ClickAsync("Record the pre-test meeting");
            await manager.ChooseAsync("How it was held", "By telephone");
            await manager.SubmitAsync(
                "Record",
                (
                    "Who attended, for the facility, the contractor and the department",
                    "Example Manager, Example Tester, Example Reviewer"
                ),
                ("What was finalized: test details, schedule and process conditions", "All as in the protocol.")
            );
            return protocol;
        }
    }
}
