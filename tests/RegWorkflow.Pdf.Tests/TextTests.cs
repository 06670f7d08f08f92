using CsCheck;

namespace RegWorkflow.Pdf.Tests;

public class TextTests
{
    [Theory]
    [InlineData("SO₂ and NOₓ ≤ √Σ µg/m³ ✓", "SO₂ and NOₓ ≤ √Σ µg/m³ ✓")]
    [InlineData("Cafe\u0301 (a) \\ <b>", "Café (a) \\ <b>")]
    [InlineData("a\u200Bb\0c\td", "abc d")]
    [InlineData("中 😀", "[U+4E2D] [U+1F600]")]
    public void Text_reads_back_as_typed_or_names_what_no_font_has(string typed, string printed)
    {
        using var pdf = Sample.Open(Sample.Letter(new Paragraph(typed)));

        Assert.Contains(printed, pdf.GetPage(1).Text, StringComparison.Ordinal);
    }

    [Fact]
    public void Line_breaks_are_kept()
    {
        using var pdf = Sample.Open(Sample.Letter(new Paragraph("one\r\ntwo\n\nfour")));

        var tops = pdf.GetPage(1)
            .GetWords()
            .Where(word => word.Text is "one" or "two" or "four")
            .Select(word => word.Letters[0].StartBaseLine.Y)
            .ToList();
        Assert.Equal(2 * (tops[0] - tops[1]), tops[1] - tops[2], precision: 1);
        Assert.True(tops[0] > tops[1]);
    }

    [Fact]
    public void No_text_is_lost_or_runs_into_the_margins() =>
        Gen.Int[1, 150]
            .Array[1, 40]
            .Sample(
                lengths =>
                {
                    var text = string.Join(' ', lengths.Select(length => new string('Q', length)));
                    var letter = Sample.Letter(
                        new Paragraph(text),
                        new LabelList([new(text, text)]),
                        new CallOut("Title", text),
                        new Table(["A", "B"], [new([text, text])])
                    );

                    using var pdf = Sample.Open(letter);

                    var letters = pdf.GetPages()
                        .SelectMany(page => page.Letters)
                        .Where(glyph => glyph.Value == "Q")
                        .ToList();
                    Assert.Equal(6 * lengths.Sum(), letters.Count);
                    Assert.All(letters, glyph => Assert.InRange(glyph.EndBaseLine.X, 63, 550));
                    Assert.All(letters, glyph => Assert.InRange(glyph.EndBaseLine.Y, 63, 729));
                },
                seed: "0000000000a1",
                iter: 8,
                threads: 1
            );
}
