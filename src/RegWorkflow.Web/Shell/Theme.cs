using MudBlazor;

namespace RegWorkflow.Web.Shell;

/// <summary>MudBlazor's side of the look. The same colors are named in css/app.css.</summary>
internal static class Theme
{
    public static MudTheme Calm { get; } =
        new()
        {
            PaletteLight = new PaletteLight
            {
                Primary = "#14606e",
                Secondary = "#52606b",
                Info = "#1f5f9e",
                Success = "#1e6b41",
                Warning = "#8a5300",
                Error = "#b3261e",
                Background = "#f5f7f8",
                TextPrimary = "#1c262d",
                TextSecondary = "#52606b",
                ActionDefault = "#52606b",
                LinesDefault = "#dde3e7",
                TableLines = "#e8ecef",
            },
            LayoutProperties = new() { DefaultBorderRadius = "6px" },
            Typography = new()
            {
                Default = new DefaultTypography
                {
                    FontFamily = ["Inter", "system-ui", "sans-serif"],
                    LetterSpacing = "normal",
                },
                Body1 = new Body1Typography { FontSize = ".875rem", LetterSpacing = "normal" },
                Body2 = new Body2Typography { FontSize = ".875rem", LetterSpacing = "normal" },
                H6 = new H6Typography { FontSize = "1.0625rem", FontWeight = "600" },
                Button = new ButtonTypography { TextTransform = "none", LetterSpacing = "normal" },
            },
        };
}
