using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;

namespace Trame.Specs;

/// <summary>The protocols that Trame ships, with their procedures and simulators.</summary>
public static class BuiltInProtocols
{
    // Building a descriptor takes a moment, so only the protocols that are used are loaded.
    private static readonly Entry GeneriqueEntry = new("generique", () => new GeneriqueBehaviour());
    private static readonly Entry ComidxEntry = new("comidx", () => new ComidxBehaviour());
    private static readonly Entry Nfp99302Entry = new("nfp99302", () => new Nfp99302Behaviour());
    private static readonly Entry LcrEntry = new("lcr", () => new LcrBehaviour());
    private static readonly Entry[] Entries = [GeneriqueEntry, ComidxEntry, Nfp99302Entry, LcrEntry];

    /// <summary>Car-park signs.</summary>
    public static Protocol Generique => GeneriqueEntry.Protocol;

    /// <summary>Weighing indicators.</summary>
    public static Protocol Comidx => ComidxEntry.Protocol;

    /// <summary>The transport of road equipment.</summary>
    public static Protocol Nfp99302 => Nfp99302Entry.Protocol;

    /// <summary>Traffic stations with the multi-user option.</summary>
    public static Protocol Lcr => LcrEntry.Protocol;

    /// <summary>Their names, as their specs' packages.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Entries.Select(entry => entry.Name)];

    /// <summary>The protocol of that name, or null. Only that one is loaded.</summary>
    public static Protocol? Find(string name) => Array.Find(Entries, entry => entry.Name == name)?.Protocol;

    private sealed class Entry(string name, Func<Protocol> load)
    {
        private readonly Lazy<Protocol> _protocol = new(load);

        public string Name { get; } = name;

        public Protocol Protocol => _protocol.Value;
    }
}
