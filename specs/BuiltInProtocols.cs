using Trame.Specs.Comidx;
using Trame.Specs.Generique;
using Trame.Specs.Lcr;
using Trame.Specs.Nfp99302;

namespace Trame.Specs;

/// <summary>The protocols that Trame ships, with their procedures and simulators.</summary>
public static class BuiltInProtocols
{
    private static readonly (string Name, Lazy<Protocol> Protocol)[] Known =
    [
        ("generique", new(() => new GeneriqueBehaviour())),
        ("comidx", new(() => new ComidxBehaviour())),
        ("nfp99302", new(() => new Nfp99302Behaviour())),
        ("lcr", new(() => new LcrBehaviour())),
    ];

    /// <summary>Car-park signs.</summary>
    public static Protocol Generique => Known[0].Protocol.Value;

    /// <summary>Weighing indicators.</summary>
    public static Protocol Comidx => Known[1].Protocol.Value;

    /// <summary>The transport of road equipment.</summary>
    public static Protocol Nfp99302 => Known[2].Protocol.Value;

    /// <summary>Traffic stations with the multi-user option.</summary>
    public static Protocol Lcr => Known[3].Protocol.Value;

    /// <summary>Their names, as their specs' packages.</summary>
    public static IReadOnlyList<string> Names { get; } = [.. Known.Select(known => known.Name)];

    /// <summary>The protocol of that name, or null. Only that one is loaded.</summary>
    public static Protocol? Find(string name) => Array.Find(Known, known => known.Name == name).Protocol?.Value;
}
