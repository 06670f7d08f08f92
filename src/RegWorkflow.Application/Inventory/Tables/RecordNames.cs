using System.Text;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>The things of one facility that records refer to, by name.</summary>
internal sealed class RecordNames
{
    private readonly Dictionary<Type, List<(object Key, string Name)>> _byKind = [];
    private readonly Dictionary<Guid, string> _byId = [];

    private RecordNames() { }

    public IReadOnlyList<Device> Devices { get; private set; } = [];

    public IReadOnlyList<ControlEquipment> Controls { get; private set; } = [];

    public IReadOnlyDictionary<Guid, Fuel> Fuels { get; private set; } = null!;

    public IReadOnlyDictionary<Guid, Material> Materials { get; private set; } = null!;

    public IReadOnlyDictionary<Guid, FuelSupplier> Suppliers { get; private set; } = null!;

    public static async Task<RecordNames> LoadAsync(RegWorkflowDb db, Guid facilityId)
    {
        var names = new RecordNames
        {
            Devices = await db.Set<Device>()
                .AsNoTracking()
                .Where(d => d.FacilityId == facilityId)
                .OrderBy(d => d.Name)
                .ToListAsync(),
            Controls = await db.Set<ControlEquipment>()
                .AsNoTracking()
                .Where(c => c.FacilityId == facilityId)
                .OrderBy(c => c.Name)
                .ToListAsync(),
            Fuels = await db.RecordsOf<Fuel>(facilityId).ToDictionaryAsync(fuel => fuel.Id),
            Materials = await db.RecordsOf<Material>(facilityId).ToDictionaryAsync(material => material.Id),
            Suppliers = await db.RecordsOf<FuelSupplier>(facilityId).ToDictionaryAsync(supplier => supplier.Id),
        };
        names.Add(names.Devices, device => device.Name);
        names.Add(names.Controls, control => control.Name);
        names.Add(names.Fuels.Values, fuel => fuel.Name);
        names.Add(names.Materials.Values, material => material.Name);
        names.Add(names.Suppliers.Values, supplier => supplier.Name);
        names._byKind[typeof(Pollutants)] =
        [
            .. Pollutants.Names.Except([Pollutants.Opacity]).Select(name => ((object)name, name)),
        ];
        return names;
    }

    public IReadOnlyList<(object Key, string Name)> Of(Type kind) => _byKind[kind];

    public string NameOf(Guid id) => _byId.GetValueOrDefault(id, "");

    /// <summary>By the exact name, or else by the only one that is spelled alike.</summary>
    public object? Find(Type kind, string name) =>
        _byKind[kind].Find(named => named.Name == name).Key
        ?? (
            _byKind[kind].FindAll(named => Spelling.Same(Plain(named.Name), Plain(name))) is [var only]
                ? only.Key
                : null
        );

    /// <summary>A Mac saves an accent apart from its letter, where comparing letters alone would lose it.</summary>
    private static string Plain(string name) =>
        name.Any(char.IsSurrogate) || name.Contains('\ufffe') ? name : name.Normalize(NormalizationForm.FormKC);

    private void Add<T>(IEnumerable<T> things, Func<T, string> nameOf)
        where T : Entity
    {
        _byKind[typeof(T)] =
        [
            .. things
                .OrderBy(nameOf, StringComparer.OrdinalIgnoreCase)
                .Select(thing => ((object)thing.Id, _byId[thing.Id] = nameOf(thing))),
        ];
    }
}
