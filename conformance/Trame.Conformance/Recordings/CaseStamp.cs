using System.Globalization;
using System.Text.RegularExpressions;
using Trame.Descriptors;

namespace Trame.Conformance.Recordings;

/// <summary>Which cases a spec's recording was made with. It is written as a comment, which every reader of version 1 takes.</summary>
internal sealed partial record CaseStamp(string Spec, int Revision, string? SpecHash)
{
    /// <summary>That of a recording without a stamp.</summary>
    public const int FirstRevision = 1;

    /// <summary>Raise it when the C# of a derived case or of a built-in procedure comes to send something else.</summary>
    public const int CurrentRevision = 3;

    public static CaseStamp Of(ProtocolDescriptor protocol) => new(protocol.Name, CurrentRevision, protocol.SpecHash);

    public static CaseStamp? Parse(string line)
    {
        Match match = Pattern().Match(line);
        if (!match.Success)
        {
            return null;
        }

        int revision = int.Parse(match.Groups["revision"].Value, CultureInfo.InvariantCulture);
        return new CaseStamp(match.Groups["spec"].Value, revision, match.Groups["hash"].Value);
    }

    public override string ToString() => FormattableString.Invariant($"# cases of {Spec}: revision {Revision}, spec {SpecHash}");

    [GeneratedRegex(@"^#\s+cases\s+of\s+(?<spec>\S+):\s+revision\s+(?<revision>[0-9]{1,6}),\s+spec\s+(?<hash>\S+)$")]
    private static partial Regex Pattern();
}
