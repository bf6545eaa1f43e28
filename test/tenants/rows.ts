/** Two organisations. The comments say how each row stands for the subject "u1" of A, who is also a subject of B. */
export const TENANT_ROWS = {
  Member: [
    { id: 1, orgId: "A", sub: "u1", name: "ash", salary: 10, managerId: null },
    { id: 2, orgId: "A", sub: "u2", name: "elm", salary: 20, managerId: 1 },
    // These two salaries are withheld.
    { id: 3, orgId: "A", sub: "u3", name: "oak", salary: 30, managerId: 2 },
    { id: 4, orgId: "A", sub: null, name: "yew", salary: 40, managerId: null },
    { id: 104, orgId: "B", sub: "u1", name: "fir", salary: 99901, managerId: null },
    { id: 105, orgId: "B", sub: "u5", name: "box", salary: 50, managerId: 104 },
  ],
  Folder: [
    { orgId: "A", id: 1, name: "ash", ownerId: "u1", shared: null },
    // Hidden, though B's folder 2 is shared and is u1's.
    { orgId: "A", id: 2, name: "elm", ownerId: "u2", shared: false },
    { orgId: "A", id: 3, name: "oak", ownerId: "u2", shared: true },
    // Hidden by a rule that is NULL.
    { orgId: "A", id: 4, name: "yew", ownerId: null, shared: null },
    { orgId: "B", id: 1, name: "fir", ownerId: "u5", shared: false },
    { orgId: "B", id: 2, name: "box", ownerId: "u1", shared: true },
  ],
  Sheet: [
    { id: 1, orgId: "A", folderId: 1, author: "u2", title: "ash", budget: 10, meta: { tags: ["ash"] } },
    // Hidden.
    { id: 2, orgId: "A", folderId: 2, author: "u2", title: "elm", budget: 20, meta: null },
    // Its budget is withheld.
    { id: 3, orgId: "A", folderId: 3, author: "u2", title: "oak", budget: 30, meta: null },
    // Seen, in a hidden folder.
    { id: 4, orgId: "A", folderId: 4, author: "u1", title: "elm", budget: 40, meta: null },
    { id: 5, orgId: "A", folderId: null, author: "u1", title: "oak", budget: null, meta: null },
    { id: 104, orgId: "B", folderId: 2, author: "u1", title: "fir", budget: 50, meta: { tags: ["fir"] } },
  ],
  Note: [
    { id: 1, orgId: "A", text: "Welcome" },
    { id: 104, orgId: "B", text: "Private" },
  ],
};
