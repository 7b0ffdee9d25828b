using Trame.Devices;
using Trame.Links;

namespace Trame.Conformance.Running;

/// <summary>A link, and the simulator at its end when the runner can look at it as an operator would.</summary>
internal sealed record Connection(ILink Link, ISimulator? Observable = null);
