using System.Runtime.CompilerServices;
using Trame.Links;

namespace Trame.Specs;

/// <summary>Lets all who use one link take turns at what must not be interleaved.</summary>
internal static class Turns
{
    private static readonly ConditionalWeakTable<ILink, SemaphoreSlim> ByLink = [];

    public static SemaphoreSlim On(ILink link) => ByLink.GetValue(link, _ => new SemaphoreSlim(initialCount: 1));
}
