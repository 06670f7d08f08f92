namespace RegWorkflow.Pdf.Layout;

/// <summary>Deals slices onto pages, keeping together those that ask for it.</summary>
internal sealed class Paginator
{
    private readonly List<FlowPage> _pages = [];
    private double _y;

    private FlowPage Current => _pages[^1];

    private double Room => Current.Height - Theme.Margin - _y;

    public static List<FlowPage> Paginate(IEnumerable<Slice> slices)
    {
        var paginator = new Paginator();
        var group = new List<Slice>();
        foreach (var slice in slices)
        {
            if (slice.StartsPage)
            {
                paginator.Place(group);
            }

            group.Add(slice);
            if (!slice.KeepWithNext)
            {
                paginator.Place(group);
            }
        }

        paginator.Place(group);
        return paginator._pages;
    }

    private void Place(List<Slice> group)
    {
        if (group.Count == 0)
        {
            return;
        }

        var landscape = group.Exists(slice => slice.Orientation == Orientation.Landscape);
        var either = group.TrueForAll(slice => slice.Orientation == Orientation.Either);
        var height = group.Sum(slice => slice.SpaceBefore + slice.Height);
        if (
            _pages.Count == 0
            || group[0].StartsPage
            || (!either && Current.Landscape != landscape)
            || (height > Room && height <= Current.Height - 2 * Theme.Margin)
        )
        {
            Open(landscape, group[0]);
        }

        foreach (var slice in group)
        {
            if (Current.Slices.Count > 0 && slice.SpaceBefore + slice.Height > Room)
            {
                Open(landscape, slice);
            }

            Add(slice);
        }

        group.Clear();
    }

    private void Open(bool landscape, Slice first)
    {
        _pages.Add(new(landscape, []));
        _y = Theme.Margin;
        if (first.Continuation is { } headings)
        {
            Add(headings);
        }
    }

    private void Add(Slice slice)
    {
        _y += Current.Slices.Count > 0 ? slice.SpaceBefore : 0;
        Current.Slices.Add((_y, slice));
        _y += slice.Height;
    }
}
