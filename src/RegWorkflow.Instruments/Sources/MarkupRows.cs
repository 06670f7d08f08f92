using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace RegWorkflow.Instruments.Sources;

/// <summary>
/// The rows of an HTML table or of Excel 2003 XML, which web-based data systems export under the name .xls. It only
/// scans for the tags of rows and cells, so it streams, takes unclosed tags, and resolves nothing that the file refers to.
/// </summary>
internal sealed partial class MarkupRows(TextReader reader) : RowSource
{
    private readonly StringBuilder _cell = new();
    private readonly StringBuilder _tag = new();
    private bool _inCell;
    private bool _inRow;
    private bool _isNumber;
    private int _blanksAfter;

    public static bool Recognizes(string start) => start.AsSpan().TrimStart() is ['<', ..] && RowTag().IsMatch(start);

    public override bool Read()
    {
        Clear();
        while (reader.Read() is >= 0 and var next)
        {
            if (next != '<')
            {
                _ = _inCell ? Bounded(_cell).Append(next is '\r' or '\n' ? ' ' : (char)next) : null;
            }
            else if (EndsRow(ReadTag()))
            {
                Line++;
                return true;
            }
        }

        return _inRow ? throw Package.Damaged("the file") : false;
    }

    public override void Dispose()
    {
        reader.Dispose();
        base.Dispose();
    }

    private bool EndsRow(string tag)
    {
        var name = tag.Split([' ', '\t', '\r', '\n'], 2)[0]
            .TrimEnd('/')
            .Replace("ss:", "", StringComparison.Ordinal)
            .ToUpperInvariant();
        switch (name)
        {
            case "TD" or "TH" or "CELL":
                EndCell();
                Pad(Attribute(tag, "Index") - 1 - Count);
                (_inCell, _isNumber, _blanksAfter) = (
                    true,
                    false,
                    Math.Max(Attribute(tag, "colspan") - 1, Attribute(tag, "MergeAcross"))
                );
                return false;
            case "/TD" or "/TH" or "/CELL" or "/DATA":
                EndCell();
                return false;
            case "TR" or "ROW" or "/TR" or "/ROW" or "/TABLE":
                EndCell();
                var ends = _inRow;
                _inRow = name[0] != '/';
                return ends;
            default:
                _isNumber |= name == "DATA" && tag.Contains("\"Number\"", StringComparison.Ordinal);
                _ = _inCell && name == "BR" ? _cell.Append(' ') : null;
                return false;
        }
    }

    private void EndCell()
    {
        if (_inCell)
        {
            Append(WebUtility.HtmlDecode(_cell.ToString()).Replace('\u00a0', ' '), _isNumber);
            Pad(_blanksAfter);
        }

        _inCell = false;
        _cell.Clear();
    }

    private void Pad(int blanks)
    {
        for (; blanks > 0 && Count < ReadingLimits.Columns; blanks--)
        {
            Append("");
        }
    }

    private string ReadTag()
    {
        _tag.Clear();
        while (reader.Read() is >= 0 and not '>' and var next)
        {
            // An embedded picture makes a tag of any length.
            _ = _tag.Length < 1_000 ? _tag.Append((char)next) : null;
        }

        return _tag.ToString();
    }

    private StringBuilder Bounded(StringBuilder text) =>
        text.Length <= ReadingLimits.LineLength
            ? text
            : throw ReadingLimits.Exceeded($"The length of row {Line + 1} is", ReadingLimits.LineLength, "characters");

    private static int Attribute(string tag, string name) =>
        tag.IndexOf($"{name}=", StringComparison.OrdinalIgnoreCase) is > 0 and var at
        && tag[at - 1] is ' ' or ':'
        && Digits().Match(tag[(at + name.Length + 1)..]) is { Success: true } value
            ? int.Parse(value.Groups[1].Value, CultureInfo.InvariantCulture)
            : 0;

    [GeneratedRegex(
        @"<table[\s>]|urn:schemas-microsoft-com:office:spreadsheet",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex RowTag();

    [GeneratedRegex("^[\"']?([0-9]{1,5})")]
    private static partial Regex Digits();
}
