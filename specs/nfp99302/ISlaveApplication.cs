using Trame.Commands;

namespace Trame.Specs.Nfp99302;

/// <summary>What a station does with the questions that reach one of its ports.</summary>
public interface ISlaveApplication
{
    /// <summary>Carries out a question.</summary>
    /// <returns>An answer (R5), done (R4), refused (R3), or none when it is not understood (R2).</returns>
    Reply Answer(string question);

    /// <summary>Whether a question that was answered "done" announces a download.</summary>
    bool StartsDownload(string question) => false;

    /// <summary>Takes the whole data of a download, once.</summary>
    void Downloaded(string question, string data) { }
}
